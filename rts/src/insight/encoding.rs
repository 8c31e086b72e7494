//! The tables of `places` as bytes. Everything is a number of seven bits to a byte, or a list that starts with its
//! length.

use super::places::*;

trait Encode: Sized {
    fn write(&self, bytes: &mut Vec<u8>);
    fn read(bytes: &mut &[u8]) -> Self;
}

impl Places {
    pub fn encode(&self, bytes: &mut Vec<u8>) {
        self.write(bytes);
    }

    /// The bytes are those that `encode` wrote.
    pub fn decode(mut bytes: &[u8]) -> Places {
        Places::read(&mut bytes)
    }
}

impl Encode for u32 {
    fn write(&self, bytes: &mut Vec<u8>) {
        let mut rest = *self;
        while rest >= 0x80 {
            bytes.push(rest as u8 | 0x80);
            rest >>= 7;
        }
        bytes.push(rest as u8);
    }

    #[inline(never)]
    fn read(bytes: &mut &[u8]) -> u32 {
        let digits;
        (digits, *bytes) = bytes.split_at(1 + bytes.iter().take_while(|byte| **byte >= 0x80).count());
        digits.iter().rfold(0, |number, digit| number << 7 | u32::from(digit & 0x7f))
    }
}

impl<T: Encode> Encode for Vec<T> {
    fn write(&self, bytes: &mut Vec<u8>) {
        (self.len() as u32).write(bytes);
        self.iter().for_each(|item| item.write(bytes));
    }

    fn read(bytes: &mut &[u8]) -> Vec<T> {
        (0..u32::read(bytes)).map(|_| T::read(bytes)).collect()
    }
}

impl Encode for String {
    fn write(&self, bytes: &mut Vec<u8>) {
        (self.len() as u32).write(bytes);
        bytes.extend(self.as_bytes());
    }

    fn read(bytes: &mut &[u8]) -> String {
        let (length, text);
        length = u32::read(bytes);
        (text, *bytes) = bytes.split_at(length as usize);
        String::from_utf8_lossy(text).into()
    }
}

/// Each field in turn.
macro_rules! records {
    ($($record:ident { $($field:ident),* })*) => {$(
        impl Encode for $record {
            fn write(&self, bytes: &mut Vec<u8>) {
                $(self.$field.write(bytes);)*
            }

            fn read(bytes: &mut &[u8]) -> $record {
                $record { $($field: Encode::read(bytes)),* }
            }
        }
    )*};
}

/// The number of the case, and then its fields.
macro_rules! choices {
    ($($choice:ty { $($number:literal ($($case:tt)*) $($field:ident)*;)* })*) => {$(
        impl Encode for $choice {
            fn write(&self, bytes: &mut Vec<u8>) {
                match self {
                    $($($case)* => {
                        bytes.push($number);
                        $($field.write(bytes);)*
                    })*
                }
            }

            fn read(bytes: &mut &[u8]) -> $choice {
                match u32::read(bytes) {
                    $($number => {
                        $(let $field = Encode::read(bytes);)*
                        $($case)*
                    })*
                    _ => unreachable!("`write` has no such case"),
                }
            }
        }
    )*};
}

records! {
    Places { names, sites, routines }
    Position { function, file, line, column }
    Routine { size, site, client, is_thunk, entered_as, stretches, calls, tail_calls }
    Stretch { offset, site }
    Call { return_offset, callee, objects }
    TailCall { callee, site }
    Allocation { words, site, object }
}

choices! {
    bool { 0 (false); 1 (true); }
    Option<Callee> { 0 (None); 1 (Some(callee)) callee; }
    Site {
        0 (Site::Nowhere);
        1 (Site::Library(name)) name;
        2 (Site::User(position)) position;
        3 (Site::Inlined { code, call }) code call;
    }
    Callee {
        0 (Callee::Routine(routine)) routine;
        1 (Callee::UnknownThunk);
        2 (Callee::UnknownFunction);
        3 (Callee::Runtime);
        4 (Callee::Foreign);
    }
    Object { 0 (Object::Constructor(name)) name; 1 (Object::Thunk); 2 (Object::Function); 3 (Object::Storage); }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tables_come_back_as_they_were() {
        let position = Position { function: 127, file: 128, line: 1 << 14, column: u32::MAX };
        let objects = vec![Allocation { words: 3, site: 2, object: Object::Constructor(300) }];
        let routine = Routine {
            entered_as: Some(Callee::UnknownThunk),
            calls: vec![Call { return_offset: 70_000, callee: Callee::Routine(9), objects }],
            ..Routine::default()
        };
        let places = Places {
            names: vec!["größe".into(), String::new()],
            sites: vec![Site::Nowhere, Site::User(position), Site::Inlined { code: 1, call: 0 }],
            routines: vec![routine],
        };
        let mut bytes = Vec::new();
        places.encode(&mut bytes);
        assert_eq!(Places::decode(&bytes), places);
    }
}
