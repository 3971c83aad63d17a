//! The whole numbers from -8 to 8, with a sum that always has an answer.

use super::logic::{No, Unknown, Unknown as XX};

macro_rules! counts {
    ($($count:ident $plus:ident $minus:ident $if_zero:ty: $($sum:ident)*;)*) => {
        /// A number in the range, or [`Unknown`] once a sum has left it.
        pub trait Count {
            /// Its sum with `N`.
            type Plus<N: Count>: Count;
            /// `N` less this.
            type From<N: Count>: Count;
            /// `Then` if it is zero, else `No`.
            type IfZero<Then>;
            $(
                #[doc = concat!("Its sum with [`", stringify!($count), "`].")]
                type $plus: Count;
            )*
        }

        impl Count for Unknown {
            type Plus<N: Count> = Self;
            type From<N: Count> = Self;
            type IfZero<Then> = No;
            $(type $plus = Self;)*
        }

        counts!(@rows [$($plus)*] $($count $plus $minus $if_zero: [$($sum)*])*);
    };
    (@rows $columns:tt $($count:ident $plus:ident $minus:ident $if_zero:ty: $sums:tt)*) => {
        $(counts!(@row $count $plus $minus $if_zero: $columns $sums);)*
    };
    (@row $count:ident $plus:ident $minus:ident $if_zero:ty: [$($column:ident)*] [$($sum:ident)*]) => {
        /// A number, named as in typenum.
        pub struct $count;

        impl Count for $count {
            type Plus<N: Count> = N::$plus;
            type From<N: Count> = N::$minus;
            type IfZero<Then> = $if_zero;
            $(type $column = $sum;)*
        }
    };
}

counts! {
    N8 PlusN8 PlusP8 No:   XX XX XX XX XX XX XX XX N8 N7 N6 N5 N4 N3 N2 N1 Z0;
    N7 PlusN7 PlusP7 No:   XX XX XX XX XX XX XX N8 N7 N6 N5 N4 N3 N2 N1 Z0 P1;
    N6 PlusN6 PlusP6 No:   XX XX XX XX XX XX N8 N7 N6 N5 N4 N3 N2 N1 Z0 P1 P2;
    N5 PlusN5 PlusP5 No:   XX XX XX XX XX N8 N7 N6 N5 N4 N3 N2 N1 Z0 P1 P2 P3;
    N4 PlusN4 PlusP4 No:   XX XX XX XX N8 N7 N6 N5 N4 N3 N2 N1 Z0 P1 P2 P3 P4;
    N3 PlusN3 PlusP3 No:   XX XX XX N8 N7 N6 N5 N4 N3 N2 N1 Z0 P1 P2 P3 P4 P5;
    N2 PlusN2 PlusP2 No:   XX XX N8 N7 N6 N5 N4 N3 N2 N1 Z0 P1 P2 P3 P4 P5 P6;
    N1 PlusN1 PlusP1 No:   XX N8 N7 N6 N5 N4 N3 N2 N1 Z0 P1 P2 P3 P4 P5 P6 P7;
    Z0 PlusZ0 PlusZ0 Then: N8 N7 N6 N5 N4 N3 N2 N1 Z0 P1 P2 P3 P4 P5 P6 P7 P8;
    P1 PlusP1 PlusN1 No:   N7 N6 N5 N4 N3 N2 N1 Z0 P1 P2 P3 P4 P5 P6 P7 P8 XX;
    P2 PlusP2 PlusN2 No:   N6 N5 N4 N3 N2 N1 Z0 P1 P2 P3 P4 P5 P6 P7 P8 XX XX;
    P3 PlusP3 PlusN3 No:   N5 N4 N3 N2 N1 Z0 P1 P2 P3 P4 P5 P6 P7 P8 XX XX XX;
    P4 PlusP4 PlusN4 No:   N4 N3 N2 N1 Z0 P1 P2 P3 P4 P5 P6 P7 P8 XX XX XX XX;
    P5 PlusP5 PlusN5 No:   N3 N2 N1 Z0 P1 P2 P3 P4 P5 P6 P7 P8 XX XX XX XX XX;
    P6 PlusP6 PlusN6 No:   N2 N1 Z0 P1 P2 P3 P4 P5 P6 P7 P8 XX XX XX XX XX XX;
    P7 PlusP7 PlusN7 No:   N1 Z0 P1 P2 P3 P4 P5 P6 P7 P8 XX XX XX XX XX XX XX;
    P8 PlusP8 PlusN8 No:   Z0 P1 P2 P3 P4 P5 P6 P7 P8 XX XX XX XX XX XX XX XX;
}
