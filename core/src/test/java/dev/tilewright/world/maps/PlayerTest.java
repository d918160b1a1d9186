package dev.tilewright.world.maps;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PlayerTest extends MapsTest {
    @Test
    void isStatedByTheSettingOrByAScript() {
        settings("player = 'npc'");
        map("start", object(1, "hero", "Link", 16, 16) + object(2, "npc", "Ann", 64, 16));
        start();
        assertThat(eval("world.player.name")).isEqualTo("Ann");
        run("world.player = world:find('Link')");
        resume(1);
        assertThat(eval("world.player.name")).isEqualTo("Link");
    }

    @Test
    void aBystanderWhomTheCameraFollowsOpensNoDoorUnlessItIsHers() {
        map(
                "start",
                object(1, "hero", "", 16, 16)
                        + object(2, "npc", "Ann", 64, 64)
                        + object(3, "door", "", 64, 64, "map", "barn")
                        + object(4, "door", "", 128, 64, "map", "barn", "arrival", "in", "by", "npc"));
        map("barn", object(1, "", "in", 32, 48));
        start();
        run("world.camera:follow(world:find('Ann'))");
        tick(40);
        run("world:find('Ann').x = 128");
        tick(40);
        assertThat(eval("world.map, world:at('assets/barn.tmx'):find('Ann').y")).isEqualTo("assets/start.tmx 48");
    }

    @Test
    void crossesAnEdgeUnderAFixedCameraAndBringsAFarCompanionOntoTheMap() {
        map("east", "");
        world("start", "east");
        start();
        run("world.camera:follow(nil) world:spawn('npc', { name = 'dog', width = 16, height = 16 }).persistent = true");
        hold("right", 160);
        assertThat(eval("world.map, world:find('dog').x > -16")).isEqualTo("assets/east.tmx true");
    }

    @Test
    void aPetDoesNotReplaceAnUnnamedAnimalOfItsType() {
        map("start", object(1, "hero", "", 16, 16) + object(2, "npc", "Henrietta", 64, 64));
        map("barn", object(1, "npc", "", 32, 48) + object(2, "hero", "test hero", 0, 0));
        start();
        run("world:find('Henrietta').persistent = true world:go('assets/barn.tmx')");
        tick(1);
        assertThat(eval("#world:all('npc'), #world:all('hero')")).isEqualTo("2 1");
    }
}
