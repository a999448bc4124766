export * from '@modring/curves';
