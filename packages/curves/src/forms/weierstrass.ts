import { negated, type Equation } from '../group/affine.js';
import type { Form } from './form.js';

export const weierstrassForm = (model: Equation): Form => ({
  model,
  identity: null,
  residual: (r, { x, y }) =>
    r.sub(r.sqr(y), r.add(r.mul(r.add(r.sqr(x), r.from(model.a)), x), r.from(model.b))),
  fromModel: (_, { x, y }) => ({ x, y }),
  negate: (point) => negated(model, point),
});
