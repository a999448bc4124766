export * from '@modring/poseidon';
