use crate::{zcp, zcp_in};

const TYPE2: &str = "+-+++++-+++--+ +-++++-----++-\n";

#[test]
fn the_name_of_the_file_chooses_svg_or_png() {
    let directory = tempfile::tempdir().unwrap();
    let plot = |name: &str| zcp_in(directory.path(), &format!("plot --out {name}"), TYPE2);
    for (name, start) in [("pair.svg", &b"<svg"[..]), ("pair.PNG", b"\x89PNG")] {
        plot(name).ends_with(0, "");
        assert!(std::fs::read(directory.path().join(name)).unwrap().starts_with(start));
    }
    plot("pair.pdf").ends_with(2, "must end in .svg or .png");
    plot("absent/pair.svg").ends_with(5, "absent/pair.svg");
}

#[test]
fn flags_choose_what_is_drawn() {
    let two = format!("{TYPE2}(1E, 16)");
    let plot = |flags: &str| zcp(&format!("plot {flags}"), &two);
    plot("").ends_with(0, "the first of 2 pairs");
    plot("--index 3").ends_with(2, "from 1 to 2");
    for (flags, text) in [
        ("", "type2 zone 13"),
        ("--family type1", "type1 zone 1 "),
        ("--index 2", "(1E, 16)"),
        ("--psc", "Sarwate"),
        ("--title a<b", ">a&lt;b<"),
    ] {
        assert!(plot(flags).out.contains(text), "{flags}");
    }
}
