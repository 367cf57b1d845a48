//! The kernel: level 1 for each class vector, the sieves, and the plain level 2 for their few survivors.

use super::coordinates::DIMENSION;
use super::sieves::Sieves;
use super::{OddLift, Slice};
use crate::gf2::ones;
use crate::gray;
use crate::search::lift::Lift;
use crate::search::lift::harvest::Harvest;
use crate::vector::{Kernel, Vector};

pub(super) struct Search<'a, 'b> {
    pub(super) lift: &'a Lift,
    pub(super) classes: &'a [u64],
    pub(super) slice: Slice,
    pub(super) harvest: &'a mut Harvest<'b>,
}

impl Kernel for Search<'_, '_> {
    type Output = Option<()>;

    #[inline(always)]
    fn run<V: Vector>(self) -> Option<()> {
        let Self { lift, classes, slice, harvest } = self;
        let mut sieves = Sieves::<V>::new(lift);
        for &c in classes {
            let ties = lift.ties(c);
            sieves.set_classes(c);
            for symmetric in [true, false] {
                let Some(space) = OddLift::space(lift, &ties, symmetric) else { continue };
                let (basis, sliced) = space.basis().split_at(space.basis().len() - slice.bits);
                let origin = ones(slice.index).fold(space.origin(), |point, bit| point ^ sliced[bit]);
                harvest.note_space(c, origin, basis.len());
                let (inner, outer) = basis.split_at(basis.len().min(DIMENSION));
                for origin in gray::span(origin, outer) {
                    if sieves.is_full() {
                        empty(lift, &mut sieves, harvest)?;
                    }
                    sieves.add_space(&ties, symmetric, origin, inner);
                    harvest.tally.spend(1 << inner.len())?;
                }
            }
            empty(lift, &mut sieves, harvest)?;
        }
        Some(())
    }
}

#[inline(always)]
fn empty<V: Vector>(lift: &Lift, sieves: &mut Sieves<V>, harvest: &mut Harvest) -> Option<()> {
    V::apart(
        #[inline(always)]
        || {
            for support in sieves.survivors(lift) {
                // The sieve knew S(m) only modulo 32, and the checksum must not depend on that.
                if let Some(signs) = lift.signs(support)
                    && lift.pair(support, signs.origin()).sum(lift.quads + 1) == 0
                {
                    harvest.check(support, signs.origin(), signs.basis())?;
                }
            }
            Some(())
        },
    )
}
