//! The services, one to a row. Each is also a primitive, with no further entry anywhere.

use super::service::{Definition, Kind, Outcome, Reply, services};
use super::{big, digits, failure, files, process, reals, result, transfer, unicode};

services! {
    // The result of a program
    "putString#" (String, State) -> State = result::put_bytes;
    "putBytes#" (Bytes, State) -> State = result::put_bytes;
    "putChar#" (Word, State) -> State = result::put_char;
    "putWordLiteral#" (Word, State) -> State = result::put_integer_literal;
    "putDoubleLiteral#" (Double, State) -> State = result::put_double_literal;
    "putFloatLiteral#" (Float, State) -> State = result::put_float_literal;
    "putStringLiteral#" (String, State) -> State = result::put_string_literal;

    // Big integers
    "bigFromWord#" (Word) -> Bytes = big::from_word;
    "bigToWord#" (Bytes) -> Word = big::to_word;
    "bigAdd#" (Bytes, Bytes) -> Bytes = big::add;
    "bigSubtract#" (Bytes, Bytes) -> Bytes = big::subtract;
    "bigMultiply#" (Bytes, Bytes) -> Bytes = big::multiply;
    "bigQuot#" (Bytes, Bytes) -> Bytes = big::quotient;
    "bigRem#" (Bytes, Bytes) -> Bytes = big::remainder;
    "bigDiv#" (Bytes, Bytes) -> Bytes = big::divide;
    "bigMod#" (Bytes, Bytes) -> Bytes = big::modulo;
    "bigGcd#" (Bytes, Bytes) -> Bytes = big::gcd;
    "bigAddWord#" (Bytes, Word) -> Bytes = big::with_word(big::add);
    "bigMultiplyWord#" (Bytes, Word) -> Bytes = big::with_word(big::multiply);
    "bigQuotWord#" (Bytes, Word) -> Bytes = big::with_word(big::quotient);
    "bigDivWord#" (Bytes, Word) -> Bytes = big::with_word(big::divide);
    "bigRemWord#" (Bytes, Word) -> Word = big::remainder_by_word;
    "bigAnd#" (Bytes, Bytes) -> Bytes = big::and;
    "bigOr#" (Bytes, Bytes) -> Bytes = big::or;
    "bigXor#" (Bytes, Bytes) -> Bytes = big::xor;
    "bigShiftLeft#" (Bytes, Word) -> Bytes = big::shift_left;
    "bigShiftRight#" (Bytes, Word) -> Bytes = big::shift_right;
    "bigCompare#" (Bytes, Bytes) -> Word = big::compare;
    "bigBitLength#" (Bytes) -> Word = big::bit_length;
    "bigPopCount#" (Bytes) -> Word = big::pop_count;
    "bigShow#" (Bytes) -> Bytes = big::show;

    // Doubles and floats
    "bigEncodeDouble#" (Bytes, Word) -> Double = reals::encode_double;
    "bigEncodeFloat#" (Bytes, Word) -> Float = reals::encode_float;
    "bigRatioToDouble#" (Bytes, Bytes) -> Double = reals::ratio_to_double;
    "bigRatioToFloat#" (Bytes, Bytes) -> Float = reals::ratio_to_float;
    "doubleDigits#" (Double) -> Bytes = digits::of_double;
    "floatDigits#" (Float) -> Bytes = digits::of_float;

    // Characters
    "unicodeCategory#" (Word) -> Word = unicode::category;
    "unicodeUpper#" (Word) -> Word = unicode::upper;
    "unicodeLower#" (Word) -> Word = unicode::lower;
    "unicodeTitle#" (Word) -> Word = unicode::title;

    // Handles
    "standardInput#" () -> Word = files::standard_input;
    "handleOpen#" (Bytes, Word, State) -> Word = files::open;
    "handleClose#" (Word, State) -> Word = files::close;
    "handleStatus#" (Word, State) -> Word = files::status;
    "handleSetBuffering#" (Word, Word, State) -> Word = files::set_buffering;
    "handleBuffering#" (Word, State) -> Word = files::buffering;
    "handleSetEncoding#" (Word, Word, State) -> Word = files::set_encoding;
    "handleEncoding#" (Word, State) -> Word = files::encoding;
    "handleSetNewlines#" (Word, Word, Word, State) -> Word = files::set_newlines;
    "handleSetEcho#" (Word, Word, State) -> Word = files::set_echo;
    "handleEcho#" (Word, State) -> Word = files::echo;
    "handleSeek#" (Word, Word, Word, State) -> Word = files::seek;
    "handleSetSize#" (Word, Word, State) -> Word = files::set_size;
    "handleSize#" (Word, State) -> Word = files::size;
    "handleStartWriting#" (Word, State) -> Word = transfer::start_writing;
    "handleWrite#" (Word, Bytes, Word, Word, State) -> Word = transfer::write;
    "handleWriteChar#" (Word, Word, State) -> Word = transfer::write_char;
    "handleFlush#" (Word, State) -> Word = transfer::flush;
    "handleReadChar#" (Word, State) -> Word = transfer::read_char;
    "handlePeekChar#" (Word, State) -> Word = transfer::peek_char;
    "handleReadLine#" (Word, State) -> Bytes = transfer::read_line;
    "handleSemiClose#" (Word, State) -> Word = transfer::semi_close;
    "handleReadChunk#" (Word, State) -> Bytes = transfer::read_chunk;
    "handleWait#" (Word, Word, State) -> Word = transfer::wait;
    "failureKind#" (State) -> Word = failure::kind;
    "failureText#" (State) -> Bytes = failure::text;

    // The process
    "getArguments#" (State) -> Bytes = process::arguments;
    "setArguments#" (Bytes, State) -> State = process::set_arguments;
    "getEnvironment#" (State) -> Bytes = process::environment;
    "getVariable#" (Bytes, State) -> Bytes = process::variable;
    "setVariable#" (Bytes, Bytes, State) -> State = process::set_variable;
    "executablePath#" (State) -> Bytes = process::executable_path;
    "processorTime#" (State) -> Word = process::processor_time;
    "exit#" (Word, State) -> State = process::exit;
    "exitUncaught#" (State) -> State = process::exit_uncaught;
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::host::{Host, Operand};
    use crate::layout::OPERANDS;

    #[test]
    fn operands_fit_a_request_and_the_token_is_last() {
        for service in SERVICES {
            let values = service.operands.strip_suffix(&[Kind::State]).unwrap_or(service.operands);
            assert!(values.len() <= OPERANDS && !values.contains(&Kind::State), "{}", service.name);
        }
    }

    #[test]
    fn no_operands_make_a_service_panic() {
        let words = [0, 1, 2, 3, 64, -1, -2, 0xd800, 1 << 62, 0x7ff << 52, 0x7f80_0000, i64::MIN, i64::MAX];
        let arrays: [&[u8]; 6] = [&[], &[0; 20], &[0xff; 20], &[0x80], &[1, 2, 3], &[0x55; 41]];
        let count = |kind: &Kind| match kind {
            Kind::State => 1,
            Kind::Bytes | Kind::String => arrays.len(),
            _ => words.len(),
        };
        // That one would leave files behind.
        for service in SERVICES.iter().filter(|service| service.name != "handleOpen#") {
            for mut choice in 0..service.operands.iter().map(count).product() {
                let mut operand = |kind| {
                    let index = choice % count(kind);
                    choice /= count(kind);
                    Operand { bits: words[index] as u64, bytes: arrays[index % arrays.len()] }
                };
                let operands: Vec<Operand> = service.operands.iter().map(&mut operand).collect();
                let _ = (service.serve)(&mut Host::new(std::io::sink()), &operands);
            }
        }
    }
}
