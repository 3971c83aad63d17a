//! The one form of a name, as `isq-types/src/text/parse/folding.rs` gives it to the parser's hash.

/// The characters of `text`, each in its one form, with single spaces and none after `°`.
pub fn folded(text: &str) -> Vec<char> {
    let mut letters = Vec::new();
    for letter in text.chars() {
        let previous = letters.last().copied().unwrap_or(' ');
        let form = match letter {
            _ if letter.is_ascii_alphabetic() => letter,
            '\u{30a}' if matches!(previous, 'A' | 'a') => {
                letters.pop();
                if previous == 'A' { '\u{c5}' } else { '\u{e5}' }
            }
            '\u{212b}' => '\u{c5}',
            '\u{3bc}' => '\u{b5}',
            '\u{2126}' => '\u{3a9}',
            '\u{212a}' => 'K',
            'º' | '˚' => '°',
            '\'' | '’' | '‘' | '´' => '′',
            '"' | '”' | '“' => '″',
            '℃' | '℉' => {
                letters.push('°');
                if letter == '℃' { 'C' } else { 'F' }
            }
            '-' | '−' | '–' | '_' | '\u{feff}' | '\u{200b}' | '\u{2060}' => ' ',
            _ if letter.is_whitespace() => ' ',
            _ => letter,
        };
        if form != ' ' || !matches!(previous, ' ' | '°') {
            letters.push(form);
        }
    }
    letters
}

/// Each form of `letter` that is not its small one, with the small one.
pub fn cases(letter: char) -> impl Iterator<Item = (char, char)> {
    let capital = Vec::from_iter(letter.to_uppercase());
    let capital = if let [capital] = capital[..] {
        capital
    } else {
        letter
    };
    let small = capital.to_lowercase().next().unwrap_or(letter);
    [letter, capital]
        .into_iter()
        .filter(move |&form| form != small)
        .map(move |form| (form, small))
}
