//! A linear axis with round ticks.

pub(super) struct Axis {
    low: f64,
    high: f64,
    /// Where `low` and `high` lie in the scene.
    ends: (f64, f64),
    step: f64,
}

impl Axis {
    /// Spans `low..=high` and a `margin` on each side, with at most about `ticks` ticks, `least_step` or more apart.
    pub fn new((low, high): (f64, f64), margin: f64, ends: (f64, f64), ticks: f64, least_step: f64) -> Self {
        let (low, high) = (low - margin, high + margin);
        let rough = ((high - low) / ticks).max(least_step);
        let decade = 10f64.powf(rough.log10().floor());
        let step = [1.0, 2.0, 5.0].into_iter().map(|factor| factor * decade).find(|&step| step >= rough);
        Self { low, high, ends, step: step.unwrap_or(10.0 * decade) }
    }

    /// Where a value lies in the scene. One beyond the axis lies at its end.
    pub fn place(&self, value: f64) -> f64 {
        self.ends.0 + (self.ends.1 - self.ends.0) * ((value - self.low) / (self.high - self.low)).clamp(0.0, 1.0)
    }

    /// The place and label of each tick.
    pub fn ticks(&self) -> impl Iterator<Item = (f64, String)> {
        let decimals = (-self.step.log10() - 1e-9).ceil().max(0.0) as usize;
        let multiples = (self.low / self.step).ceil() as i64..=(self.high / self.step).floor() as i64;
        let values = multiples.take(32).map(|multiple| multiple as f64 * self.step);
        values.map(move |value| (self.place(value), format!("{value:.decimals$}").replace('-', "\u{2212}")))
    }
}

/// The least and greatest of some values.
pub(super) fn extent(values: impl IntoIterator<Item = f64>) -> Option<(f64, f64)> {
    values.into_iter().map(|value| (value, value)).reduce(|(low, high), (value, _)| (low.min(value), high.max(value)))
}
