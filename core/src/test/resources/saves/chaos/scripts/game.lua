return { title = "Chaos", version = "1", start = "assets/yard.tmx" }
