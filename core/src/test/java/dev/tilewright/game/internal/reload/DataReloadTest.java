package dev.tilewright.game.internal.reload;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DataReloadTest extends Editing {
    @Test
    void aScriptFollowsTheDataThatItReadAsItLoaded() {
        files.file("assets/items.csv", "id,price\npie,5")
                .file(
                        "scripts/lib/items.lua",
                        "return require('tilewright.data').read('assets/items.csv', { key = 'id' })")
                .script("shop", type("", """
                        local items = require("items")
                        local count = #require("tilewright.data").list("assets/more")
                        function T:update() self.price, self.count = items.pie.price, count end
                        """))
                .objects(object(1, "shop", 0, ""));
        start();
        save("assets/items.csv", "id;price\npie;6,5");
        assertThat(entity(1).get("price")).isEqualTo(6.5);

        save("assets/items.csv", "id,price\npie,7,8");
        assertThat(entity(1).get("price")).isEqualTo(6.5);
        assertThat(problems()).singleElement().asString().startsWith("assets/items.csv:2: error");

        save("assets/items.csv", "id,price\npie,7");
        save("assets/more/a.json", "{}");
        assertThat(entity(1).get("price")).isEqualTo(7.0);
        assertThat(entity(1).get("count")).isEqualTo(1.0);
        assertThat(problems()).isEmpty();
    }
}
