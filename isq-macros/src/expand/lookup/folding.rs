//! The hash of a text. `isq-types/src/text/parse` folds and hashes a name in the same way.

pub const MULTIPLIER: u32 = 0x9e37_79b1;

/// The capitals beyond ASCII that a name may be written with, each with its small letter.
#[derive(Default)]
pub struct Cases(pub Vec<(char, char)>);

impl Cases {
    pub fn add(&mut self, name: &str) {
        for letter in name.chars().filter(|letter| !letter.is_ascii()) {
            let capital = match Vec::from_iter(letter.to_uppercase())[..] {
                [capital] => capital,
                _ => letter,
            };
            let small = capital.to_lowercase().next().unwrap_or(letter);
            for form in [letter, capital] {
                if form != small && !self.0.contains(&(form, small)) {
                    self.0.push((form, small));
                }
            }
        }
    }

    /// The hash of a folded text, from that of all but its last character.
    pub fn step(&self, hash: u32, letter: char) -> u32 {
        let small = match letter.is_ascii() {
            true => letter.to_ascii_lowercase(),
            false => (self.0.iter().find(|&&(capital, _)| capital == letter))
                .map_or(letter, |&(_, small)| small),
        };
        (hash.rotate_left(7) ^ u32::from(small)).wrapping_mul(MULTIPLIER)
    }
}

/// One of `count` places, by the top bits of a hash.
pub fn slot(hash: u32, count: usize) -> usize {
    ((u64::from(hash) * count as u64) >> 32) as usize
}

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
