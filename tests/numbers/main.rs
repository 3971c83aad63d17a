//! Numbers: exact factors, integers, mathematics and generic code.

mod integer_kernels;
mod magnitudes;
mod oracle;
