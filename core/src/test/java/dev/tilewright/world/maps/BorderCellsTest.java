package dev.tilewright.world.maps;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BorderCellsTest extends MapsTest {
    @Test
    void aCellBeyondTheEdgeOfASeamlessMapIsTheNeighbours() {
        settings("seamless = true");
        map("east", "");
        world("start", "east");
        start();
        run("world.tiles:set('ground', 21, 3, 'wall') world.tiles:setProperty('ground', 21, 3, 'wet', true)");
        resume(1);

        assertThat(eval("world:at('assets/east.tmx').tiles:get('ground', 1, 3).type, world.tiles:get('ground', 1, 3)"))
                .isEqualTo("wall nil");
        assertThat(eval("world.tiles:get('ground', 21, 3).type, world.tiles:at(340, 50).type"))
                .isEqualTo("wall wall");
        assertThat(eval("world.tiles:property(340, 50, 'wet'), world:solidAt(340, 50)"))
                .isEqualTo("true true");
        assertThat(problems()).isEmpty();
    }
}
