use fastrand::Rng;
use zcp_core::{Pair, Sequence};

use crate::random_sequence;

#[test]
fn hexadecimal_has_the_first_entry_in_the_top_bit() {
    let sequence = Sequence::from_hex("159fe24", 25).unwrap();
    let bits: String = sequence.bits().map(|bit| if bit { '1' } else { '0' }).collect();
    assert_eq!(bits, "1010110011111111000100100");
    assert_eq!(sequence.to_hex(), "159FE24");
    assert_eq!(Sequence::from_hex("3", 6).unwrap().to_string(), "++++--");
    assert_eq!(Sequence::from_hex("0003", 6).unwrap().to_hex(), "03");
}

#[test]
fn bad_text_is_refused_in_one_short_line() {
    let refusal = |text: &str, length| Sequence::from_hex(text, length).unwrap_err().to_string();
    assert_eq!(refusal("1F", 4), "\"1F\" has more than 4 bits");
    assert!(refusal("1G", 8).contains("'G'"));
    assert!(refusal("", 8).contains("no hexadecimal digit"));
    assert!(refusal(&"F".repeat(9999), 8).len() < 80);
    assert_eq!("+-x".parse::<Sequence>().unwrap_err().to_string(), "entry 3 is 'x', not + or -");
    assert!(Pair::new("++".parse().unwrap(), "+".parse().unwrap()).is_err());
    assert!(Pair::new("".parse().unwrap(), "".parse().unwrap()).is_err());
}

#[test]
fn word_operations_agree_with_their_definitions() {
    let mut rng = Rng::with_seed(1);
    for length in 1..=200 {
        let sequence = random_sequence(&mut rng, length);
        let bits: Vec<bool> = sequence.bits().collect();
        let plainly = |bit: &dyn Fn(usize) -> bool| Sequence::from_bits((0..length).map(bit));
        assert_eq!(sequence.negated(), plainly(&|index| !bits[index]));
        assert_eq!(sequence.reversed(), plainly(&|index| bits[length - 1 - index]));
        assert_eq!(sequence.alternated(), plainly(&|index| bits[index] ^ (index % 2 == 1)));
        assert_eq!(Sequence::from_hex(&sequence.to_hex(), length).unwrap(), sequence);
        assert_eq!(sequence.to_string().parse::<Sequence>().unwrap(), sequence);

        let (changed, cut) = (rng.usize(..length), rng.usize(..=length));
        let other: Vec<bool> = (0..cut).map(|index| bits[index] ^ (index == changed)).collect();
        assert_eq!(sequence.cmp(&Sequence::from_bits(other.clone())), bits.cmp(&other));
        assert_eq!(sequence == Sequence::from_bits(other.clone()), bits == other);
    }
}
