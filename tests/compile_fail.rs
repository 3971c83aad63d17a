//! Wrong code is refused, with the message that its snapshot holds.

#[test]
fn mistakes_are_refused() {
    let cases = trybuild::TestCases::new();
    cases.compile_fail("tests/ui/declarations/*.rs");
    cases.compile_fail("tests/ui/types/*.rs");
}
