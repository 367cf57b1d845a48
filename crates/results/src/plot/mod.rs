//! Pictures. A [`Figure`] is laid out as a scene of boxes, dots and text, which is then written as SVG or PNG.

mod axis;
mod figures;
mod panel;
mod raster;
mod scene;
mod svg;

pub use panel::Panel;
use scene::{Anchor, INK, Scene};

const WIDTH: f64 = 860.0;
const TITLE_HEIGHT: f64 = 40.0;

/// A title above a stack of panels.
///
/// ```
/// use zcp_results::{Figure, Panel};
///
/// let figure = Figure::new("A & B").with_panel(Panel::stems("Sum", vec![6.0, 0.0, 2.0]).with_zone(1..2));
/// assert!(figure.to_svg().contains("A &amp; B"));
/// assert!(figure.to_png()?.starts_with(b"\x89PNG"));
/// # Ok::<(), std::io::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Figure {
    title: String,
    panels: Vec<Panel>,
}

impl Figure {
    /// A figure with no panel yet.
    pub fn new(title: impl Into<String>) -> Self {
        Self { title: title.into(), panels: Vec::new() }
    }

    /// Adds a panel below the others.
    pub fn with_panel(mut self, panel: Panel) -> Self {
        self.panels.push(panel);
        self
    }

    /// Replaces the title.
    pub fn with_title(self, title: impl Into<String>) -> Self {
        Self { title: title.into(), ..self }
    }

    /// The text of an SVG file.
    pub fn to_svg(&self) -> String {
        svg::write(&self.scene())
    }

    /// The bytes of a PNG file. The font is built in.
    pub fn to_png(&self) -> std::io::Result<Vec<u8>> {
        raster::write_png(&self.scene())
    }

    fn scene(&self) -> Scene {
        let mut scene = Scene { width: WIDTH, height: TITLE_HEIGHT, shapes: Vec::new() };
        scene.text((WIDTH / 2.0, 26.0), Anchor::Middle, 16.0, INK, &self.title);
        for panel in &self.panels {
            panel.draw_below(&mut scene);
        }
        scene
    }
}
