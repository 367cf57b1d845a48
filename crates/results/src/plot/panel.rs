//! One set of axes: stems against the shift, or dots against the length.

use std::collections::HashSet;
use std::ops::Range;

use super::axis::{Axis, extent};
use super::scene::{Anchor, Colour, GREY, GRID, INK, SERIES, Scene, ZONE};

const LEFT: f64 = 76.0;
const RIGHT: f64 = super::WIDTH - 28.0;
const ABOVE: f64 = 24.0;
const BELOW: f64 = 38.0;
/// A value at shift 0 this many times the largest sidelobe is cut off, since it would flatten them.
const DWARFING_RATIO: f64 = 50.0;

/// One plot of a [`super::Figure`].
#[derive(Clone, Debug)]
pub struct Panel {
    title: String,
    marks: Marks,
    zones: Vec<Range<usize>>,
}

#[derive(Clone, Debug)]
enum Marks {
    Stems(Vec<f64>),
    Dots(Vec<Series>),
}

/// Points of one colour, each a length and a value.
#[derive(Clone, Debug)]
pub(super) struct Series {
    pub label: String,
    pub strong: Vec<(f64, f64)>,
    pub faint: Vec<(f64, f64)>,
}

impl Panel {
    /// A stem for each value, at the shifts 0, 1, 2 and so on. A value that is not finite is drawn as 0.
    pub fn stems(title: impl Into<String>, mut values: Vec<f64>) -> Self {
        values.iter_mut().filter(|value| !value.is_finite()).for_each(|value| *value = 0.0);
        Self { title: title.into(), marks: Marks::Stems(values), zones: Vec::new() }
    }

    pub(super) fn dots(title: &str, series: Vec<Series>) -> Self {
        Self { title: title.into(), marks: Marks::Dots(series), zones: Vec::new() }
    }

    /// Shades some shifts.
    pub fn with_zone(mut self, shifts: Range<usize>) -> Self {
        self.zones.extend((!shifts.is_empty()).then_some(shifts));
        self
    }

    /// Lengthens the scene and draws the panel in the new space.
    pub(super) fn draw_below(&self, scene: &mut Scene) {
        let top = scene.height + ABOVE;
        let bottom = top + if matches!(self.marks, Marks::Stems(_)) { 130.0 } else { 360.0 };
        scene.height = bottom + BELOW;
        scene.text((LEFT, top - 8.0), Anchor::Start, 13.0, INK, &self.title);
        match &self.marks {
            Marks::Stems(values) => self.draw_stems(scene, values, top, bottom),
            Marks::Dots(series) => draw_dots(scene, series, top, bottom),
        }
    }

    fn draw_stems(&self, scene: &mut Scene, values: &[f64], top: f64, bottom: f64) {
        let (low, high) = extent(values.iter().skip(1).copied().chain([0.0])).unwrap_or_default();
        let (first, sidelobe) = (values.first().copied().unwrap_or(0.0), high.max(-low));
        let (low, high) = if sidelobe > 1e-6 && first > DWARFING_RATIO * sidelobe {
            scene.text((RIGHT, top - 8.0), Anchor::End, 11.0, GREY, &format!("shift 0 is cut off: {first:.0}"));
            (low, 1.5 * sidelobe)
        } else {
            (low.min(first), high.max(first).max(1.0))
        };
        let last = values.len().saturating_sub(1) as f64;
        let x = Axis::new((0.0, last), (0.01 * last).max(0.7), (LEFT, RIGHT), 12.0, 1.0);
        let y = Axis::new((low, high), 0.07 * (high - low), (bottom, top), 6.0, 0.0);
        for zone in &self.zones {
            scene.fill((x.place(zone.start as f64 - 0.5), top), (x.place(zone.end as f64 - 0.5), bottom), 0.0, ZONE);
        }
        draw_frame(scene, (&x, &y), top, bottom, "shift");
        scene.fill((LEFT, y.place(0.0)), (RIGHT, y.place(0.0)), 0.4, GREY);
        // Where there are more shifts than pixels, a stem spans the extremes of several.
        let group = values.len().div_ceil((RIGHT - LEFT) as usize).max(1);
        for (index, values_here) in values.chunks(group).enumerate() {
            let (low, high) = extent(values_here.iter().copied().chain([0.0])).unwrap_or_default();
            let across = x.place((index * group) as f64);
            scene.fill((across, y.place(low)), (across, y.place(high)), 0.7, SERIES[0]);
            if values.len() <= 130 {
                scene.dot((across, y.place(values_here[0])), 2.6, SERIES[0]);
            }
        }
    }
}

fn draw_dots(scene: &mut Scene, series: &[Series], top: f64, bottom: f64) {
    let points = || series.iter().flat_map(|series| series.strong.iter().chain(&series.faint));
    let lengths = extent(points().map(|point| point.0)).unwrap_or((1.0, 1.0));
    let values = extent(points().map(|point| point.1).chain([1.0, 1.01])).unwrap_or_default();
    let x = Axis::new(lengths, (0.02 * (lengths.1 - lengths.0)).max(1.0), (LEFT, RIGHT), 14.0, 1.0);
    let y = Axis::new(values, 0.05 * (values.1 - values.0), (bottom, top), 10.0, 0.0);
    draw_frame(scene, (&x, &y), top, bottom, "length");
    let place = |&(length, value): &(f64, f64)| (x.place(length), y.place(value));
    let coloured = || series.iter().zip(SERIES.into_iter().cycle());
    let mut covered = HashSet::new();
    for (series, colour) in coloured() {
        for point in series.faint.iter().map(place).filter(|&(x, y)| covered.insert((x as i32, y as i32))) {
            scene.dot(point, 2.0, faded(colour));
        }
    }
    for (index, (series, colour)) in coloured().enumerate() {
        // Each series is drawn smaller than the one before, so that both show where they meet.
        let radius = (4.4 - index as f64).max(2.0);
        series.strong.iter().for_each(|point| scene.dot(place(point), radius, colour));
        let key = RIGHT - 70.0 * (coloured().count() - index) as f64 + 16.0;
        scene.dot((key, top - 12.0), radius, colour);
        scene.text((key + 9.0, top - 8.0), Anchor::Start, 12.0, INK, &series.label);
    }
}

fn faded(colour: Colour) -> Colour {
    colour.map(|channel| 255 - (255 - channel) / 3)
}

fn draw_frame(scene: &mut Scene, (x, y): (&Axis, &Axis), top: f64, bottom: f64, x_label: &str) {
    for (place, label) in y.ticks() {
        scene.fill((LEFT, place), (RIGHT, place), 0.35, GRID);
        scene.text((LEFT - 7.0, place + 4.0), Anchor::End, 11.0, GREY, &label);
    }
    for (place, label) in x.ticks() {
        scene.fill((place, bottom), (place, bottom + 4.0), 0.5, GREY);
        scene.text((place, bottom + 17.0), Anchor::Middle, 11.0, GREY, &label);
    }
    scene.fill((LEFT, top), (LEFT, bottom), 0.5, GREY);
    scene.fill((LEFT, bottom), (RIGHT, bottom), 0.5, GREY);
    scene.text(((LEFT + RIGHT) / 2.0, bottom + 31.0), Anchor::Middle, 11.0, GREY, x_label);
}
