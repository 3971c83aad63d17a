//! Empty: this package exists for its tests, benchmarks and examples.
