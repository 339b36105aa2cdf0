//! In the templates, `asset`, `Asset` and `ASSET` stand for the asset's name.

/// In one pass, since a name may itself have `asset` in it.
pub(super) fn fill_in(template: &str, name: &str) -> String {
    let capitalized = |word: &str| {
        let (first, rest) = word.split_at(word.len().min(1));
        first.to_uppercase() + &rest.to_lowercase()
    };
    let camel_case: String = name.split('_').map(capitalized).collect();
    let margin = if camel_case.starts_with(|c: char| c.is_ascii_digit()) { "_" } else { "" };
    let replace = |word: &str| {
        if let Some(rest) = word.strip_prefix("asset_") {
            format!("{}_{rest}", name.to_lowercase())
        } else if let Some(rest) = word.strip_prefix("ASSET_") {
            format!("{}_{rest}", name.to_uppercase())
        } else if let Some(rest) = word.strip_prefix("AssetLcd") {
            format!("{margin}{camel_case}Lcd{rest}")
        } else {
            word.to_owned()
        }
    };
    template
        .split_inclusive(|c: char| !c.is_ascii_alphanumeric() && c != '_')
        .map(replace)
        .collect()
}

#[cfg(test)]
mod tests {
    use super::fill_in;

    #[test]
    fn names_take_the_case_of_their_kind() {
        let template = "AssetLcd(asset_cell *c[ASSET_SLOTS]);";
        assert_eq!(fill_in(template, "MY_ASSET"), "MyAssetLcd(my_asset_cell *c[MY_ASSET_SLOTS]);");
        assert_eq!(fill_in(template, "_5x8"), "_5x8Lcd(_5x8_cell *c[_5X8_SLOTS]);");
    }
}
