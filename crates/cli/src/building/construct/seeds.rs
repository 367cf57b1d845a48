//! The pairs and codes that a construction starts from: a file, a pipe, or one that is built in.

use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};

use zcp_constructions::sets::{gu, han};
use zcp_constructions::{Code, pairs};
use zcp_core::Pair;
use zcp_results::Reader;

use crate::building::sets::{holds_sets, read_sets};
use crate::failure::{Failure, note};
use crate::input::Source;

#[derive(Clone, Debug)]
pub struct Seed(String);

impl From<String> for Seed {
    fn from(text: String) -> Self {
        Self(text)
    }
}

enum Content {
    Pairs(Vec<Pair>),
    Codes(Vec<Code>),
    Matrix(zcp_constructions::Matrix),
}

impl Seed {
    pub fn pairs(&self) -> Result<Vec<Pair>, Failure> {
        match self.content()? {
            Content::Pairs(pairs) => Ok(pairs),
            _ => {
                Err(Failure::bad_input(format!("{} holds sets, and this construction needs binary pairs", self.name())))
            }
        }
    }

    pub fn pair(&self) -> Result<Pair, Failure> {
        self.first(self.pairs()?, "pair")
    }

    /// A binary pair is one set, and a matrix is a family of single sequences.
    pub fn code_as_given(&self) -> Result<Code, Failure> {
        match self.content()? {
            Content::Pairs(pairs) => Ok(Code::try_from(&self.first(pairs, "pair")?)?),
            Content::Codes(codes) => self.first(codes, "code"),
            Content::Matrix(matrix) => Ok(han::rows(&matrix)?),
        }
    }

    /// A Golay pair comes with its mate, and each row of a matrix is a set of sequences of length 1.
    pub fn code(&self) -> Result<Code, Failure> {
        let code = match self.content()? {
            Content::Pairs(pairs) => Code::try_from(&self.first(pairs, "pair")?)?,
            Content::Codes(codes) => self.first(codes, "code")?,
            Content::Matrix(matrix) => return Ok(gu::matrix_seed(&matrix)?),
        };
        match gu::with_mate(&code) {
            Err(zcp_constructions::Error::Condition(_)) => Ok(code),
            outcome => Ok(outcome?),
        }
    }

    fn name(&self) -> &str {
        if self.0 == "-" { "standard input" } else { &self.0 }
    }

    fn first<T>(&self, all: Vec<T>, kind: &str) -> Result<T, Failure> {
        if all.len() > 1 {
            note(format_args!("note: {} holds {} {kind}s, and the first is used", self.name(), all.len()));
        }
        all.into_iter().next().ok_or_else(|| Failure::bad_input(format!("{} holds no {kind}", self.name())))
    }

    fn content(&self) -> Result<Content, Failure> {
        let malformed = |form: &str| Failure::bad_input(format!("the seed {:?} should read {form}", self.0));
        let number = |text: &str| text.parse::<usize>().map_err(|_| malformed("as golay:10 or ccc:4,16 do"));
        let one = |pair: Pair| Ok(Content::Pairs(vec![pair]));
        match self.0.split_once(':') {
            Some(("golay", length)) => one(pairs::golay(number(length)?)?.into_pair()),
            Some(("cross", length)) => one(pairs::cross_seed(number(length)?)?),
            Some(("type2", length)) => one(pairs::type2_seed(number(length)?)?),
            Some(("pair", both)) => {
                let (a, b) = both.split_once(',').ok_or_else(|| malformed("as pair:+++-,++-+ does"))?;
                one(Pair::new(a.parse()?, b.parse()?)?)
            }
            Some(("binary", length)) => Ok(Content::Codes(vec![gu::binary_seed(number(length)?)?])),
            Some(("ccc", sizes)) => {
                let (size, length) = sizes.split_once(',').ok_or_else(|| malformed("as ccc:4,16 does"))?;
                Ok(Content::Codes(vec![han::of_size(number(size)?, number(length)?)?]))
            }
            Some(("matrix", matrix)) => Ok(Content::Matrix(matrix.parse()?)),
            _ => self.read(),
        }
    }

    fn read(&self) -> Result<Content, Failure> {
        static PIPE_IS_SPENT: AtomicBool = AtomicBool::new(false);
        if self.0 == "-" && PIPE_IS_SPENT.swap(true, Ordering::Relaxed) {
            return Err(Failure::bad_input("only one seed can come from standard input"));
        }
        let source = Source::open(Path::new(&self.0))?;
        if let Some(text) = source.text().ok().filter(|text| holds_sets(text)) {
            return Ok(Content::Codes(read_sets(&source.name, &text)?));
        }
        Ok(Content::Pairs(source.pairs(&Reader::new())?.into_iter().map(|read| read.pair).collect()))
    }
}
