/**
 * Arithmetic on secrets, with bytes in and bytes out: a ring whose modulus may be secret too, and RSA's private
 * operation. Only lengths are public.
 *
 * @module
 */
export * from '@modring/montgomery/secret';
