//! Conversions, of which the latest are kept: most keystrokes change the text and not the asset.

use std::rc::Rc;

use lcd_assets_build::{Asset, Error, Kind};

use crate::recipe::Recipe;

/// As many as it can take to settle one recipe.
const KEPT_ASSETS: usize = 12;

#[derive(Default)]
pub(crate) struct Converter {
    /// The most recently used is last.
    kept: Vec<(Recipe, Result<Rc<Asset>, Error>)>,
}

impl Converter {
    pub(crate) fn convert(&mut self, recipe: &Recipe) -> Result<Rc<Asset>, Error> {
        let found = self.kept.iter().position(|(kept, _)| kept == recipe);
        let result = match found {
            Some(index) => self.kept.remove(index).1,
            None => {
                // A picture can take hundreds of megabytes, and is never wanted twice.
                self.kept.retain(|(kept, _)| !matches!(kept.kind, Kind::Sprite | Kind::Pages));
                recipe.job().run().map(Rc::new)
            }
        };
        if self.kept.len() == KEPT_ASSETS {
            drop(self.kept.remove(0));
        }
        self.kept.push((recipe.clone(), result.clone()));
        result
    }
}
