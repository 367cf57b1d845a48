use crate::{zcp, zcp_in};

fn subcommands() -> Vec<String> {
    let help = zcp("--help", "").out;
    let listed = help.lines().skip_while(|line| *line != "Commands:").skip(1).take_while(|line| !line.is_empty());
    let names = listed.filter(|line| !line.starts_with("   ")).filter_map(|line| line.split_whitespace().next());
    names.filter(|name| *name != "help").map(String::from).collect()
}

#[test]
fn every_subcommand_has_an_example_a_manual_page_and_completions() {
    let directory = tempfile::tempdir().unwrap();
    zcp_in(directory.path(), "man --out man1", "").ends_with(0, "");
    let scripts = ["bash", "zsh", "fish"].map(|shell| zcp(&format!("completions {shell}"), "").out);
    let subcommands = subcommands();
    assert!(subcommands.contains(&"verify".into()));
    for name in subcommands {
        let help = zcp(&format!("{name} --help"), "").out;
        let examples = help.split_once("Example").unwrap_or_else(|| panic!("{name} has no example")).1;
        assert!(examples.contains(&format!("zcp {name}")), "{name}");
        assert!(directory.path().join(format!("man1/zcp-{name}.1")).exists(), "{name}");
        assert!(scripts.iter().all(|script| script.contains(&name)), "{name}");
    }
    assert!(zcp("man", "").out.contains(".TH zcp 1"));
}
