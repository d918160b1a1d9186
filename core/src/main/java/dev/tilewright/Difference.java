package dev.tilewright;

/**
 * Each improvement that would change a working game, and so is only for games that name its release or a later one. Ask
 * with {@link Release#has}. Each has a row of the same name in {@code docs/upgrading.md}, which says what it is.
 */
@Internal
public enum Difference {
    LUA_LIBRARIES(Release.V0_2),
    COLLECTOR_STEP(Release.V0_2),
    ENTITY_MEMBERS(Release.V0_2),
    SCRIPTS_IN_SAVES(Release.V0_2),
    MUSIC_DUCKING(Release.V0_2),
    SOUND_TYPE(Release.V0_2),
    LIVING_WORLD(Release.V0_2),
    STATED_PLAYER(Release.V0_2),
    MARKUP(Release.V0_2),
    SPAWN_LAYER(Release.V0_2),
    PICTURE_PROPERTIES(Release.V0_2),
    EMITTER_TYPE(Release.V0_2),
    FONT_SETTINGS(Release.V0_2),
    DOOR_PAUSE(Release.V0_2),
    CRUSH(Release.V0_2),
    CAMERA_BOUNDS(Release.V0_2),
    PATHFINDING(Release.V0_2),
    HITBOX_SHAPES(Release.V0_2),
    ;

    private final Release since;

    Difference(Release since) {
        this.since = since;
    }

    /** The first release that has it. */
    public Release since() {
        return since;
    }
}
