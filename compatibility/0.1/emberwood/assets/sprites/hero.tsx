<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" tiledversion="1.8.2" name="hero" tilewidth="16" tileheight="16" tilecount="24" columns="6">
 <image source="hero.png" width="96" height="64"/>
 <tile id="0" type="hero">
  <properties>
   <property name="name" value="stand_down"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="4" y="8" width="8" height="8"/>
  </objectgroup>
 </tile>
 <tile id="1" type="hero">
  <properties>
   <property name="name" value="walk_down"/>
  </properties>
  <animation>
   <frame tileid="1" duration="120"/>
   <frame tileid="2" duration="120"/>
   <frame tileid="3" duration="120"/>
   <frame tileid="4" duration="120"/>
  </animation>
 </tile>
 <tile id="5" type="hero">
  <properties>
   <property name="name" value="swing_down"/>
  </properties>
 </tile>
 <tile id="6" type="hero">
  <properties>
   <property name="name" value="stand_up"/>
  </properties>
 </tile>
 <tile id="7" type="hero">
  <properties>
   <property name="name" value="walk_up"/>
  </properties>
  <animation>
   <frame tileid="7" duration="120"/>
   <frame tileid="8" duration="120"/>
   <frame tileid="9" duration="120"/>
   <frame tileid="10" duration="120"/>
  </animation>
 </tile>
 <tile id="11" type="hero">
  <properties>
   <property name="name" value="swing_up"/>
  </properties>
 </tile>
 <tile id="12" type="hero">
  <properties>
   <property name="name" value="stand_side"/>
  </properties>
 </tile>
 <tile id="13" type="hero">
  <properties>
   <property name="name" value="walk_side"/>
  </properties>
  <animation>
   <frame tileid="13" duration="120"/>
   <frame tileid="14" duration="120"/>
   <frame tileid="15" duration="120"/>
   <frame tileid="16" duration="120"/>
  </animation>
 </tile>
 <tile id="17" type="hero">
  <properties>
   <property name="name" value="swing_side"/>
  </properties>
 </tile>
 <tile id="18" type="hero">
  <properties>
   <property name="name" value="fallen"/>
  </properties>
 </tile>
</tileset>
