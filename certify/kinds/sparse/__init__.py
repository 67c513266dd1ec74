"""The search on binary codes by their supports, which `css-distance` and `distance` share."""
