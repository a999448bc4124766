// @module-tag slow
import { describeSubjects } from './describe-subjects.js';
import { SUBJECTS } from './subjects.js';

describeSubjects(SUBJECTS.montgomeryJs);
