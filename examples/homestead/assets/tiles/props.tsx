<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" tiledversion="1.8.2" name="props" tilewidth="112" tileheight="96" tilecount="36" columns="0">
 <grid orientation="orthogonal" width="1" height="1"/>
 <tile id="0">
  <image width="32" height="32" source="props/well.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="5" y="20" width="22" height="11"/>
  </objectgroup>
 </tile>
 <tile id="1">
  <image width="16" height="16" source="props/barrel.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="3" y="8" width="10" height="7"/>
  </objectgroup>
 </tile>
 <tile id="2">
  <image width="16" height="16" source="props/stump.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="3" y="9" width="10" height="6"/>
  </objectgroup>
 </tile>
 <tile id="3">
  <image width="32" height="32" source="props/shelf.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="16" width="32" height="15"/>
  </objectgroup>
 </tile>
 <tile id="4">
  <image width="32" height="16" source="props/table.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="3" y="2" width="26" height="12"/>
  </objectgroup>
 </tile>
 <tile id="5">
  <image width="16" height="16" source="props/rock.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="1" y="7" width="14" height="8"/>
  </objectgroup>
 </tile>
 <tile id="6" type="bed">
  <properties>
   <property name="solid" type="bool" value="true"/>
  </properties>
  <image width="16" height="32" source="props/bed.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="1" y="8" width="14" height="23"/>
  </objectgroup>
 </tile>
 <tile id="7">
  <image width="16" height="16" source="props/pot.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="2" y="6" width="12" height="9"/>
  </objectgroup>
 </tile>
 <tile id="8" type="lamp">
  <properties>
   <property name="name" value="lamp"/>
  </properties>
  <image width="16" height="32" source="props/lamp.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="6" y="26" width="4" height="4"/>
  </objectgroup>
 </tile>
 <tile id="9" type="lamp">
  <properties>
   <property name="name" value="lamp_lit"/>
  </properties>
  <image width="16" height="32" source="props/lamp_lit.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="6" y="26" width="4" height="4"/>
  </objectgroup>
 </tile>
 <tile id="10" type="lantern">
  <properties>
   <property name="name" value="lantern"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
  <image width="40" height="60" source="props/lantern.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="5" y="45" width="30" height="12"/>
  </objectgroup>
 </tile>
 <tile id="11" type="lantern">
  <properties>
   <property name="name" value="lantern_lit"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
  <image width="40" height="60" source="props/lantern_lit.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="5" y="45" width="30" height="12"/>
  </objectgroup>
 </tile>
 <tile id="12">
  <image width="112" height="72" source="props/mine.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="2" y="36" width="45" height="34"/>
   <object id="2" x="65" y="36" width="45" height="34"/>
   <object id="3" x="47" y="36" width="18" height="22"/>
  </objectgroup>
 </tile>
 <tile id="13">
  <image width="24" height="32" source="props/scarecrow.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="10" y="26" width="4" height="4"/>
  </objectgroup>
 </tile>
 <tile id="14">
  <image width="24" height="18" source="props/hay.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="1" y="8" width="22" height="9"/>
  </objectgroup>
 </tile>
 <tile id="15" type="landmark">
  <properties>
   <property name="solid" type="bool" value="true"/>
  </properties>
  <image width="48" height="44" source="props/stall.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="2" y="30" width="44" height="12"/>
  </objectgroup>
 </tile>
 <tile id="16" type="landmark">
  <image width="64" height="24" source="props/bunting.png"/>
 </tile>
 <tile id="17">
  <properties>
   <property name="lightColor" type="color" value="#ffffb060"/>
   <property name="lightFlicker" type="float" value="0.3"/>
   <property name="lightRadius" type="float" value="110.0"/>
  </properties>
  <image width="32" height="36" source="props/hearth.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="20" width="32" height="15"/>
  </objectgroup>
 </tile>
 <tile id="18" type="landmark">
  <properties>
   <property name="solid" type="bool" value="true"/>
  </properties>
  <image width="80" height="96" source="props/ruin.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="22" y="74" width="36" height="19"/>
  </objectgroup>
 </tile>
 <tile id="19" type="landmark">
  <properties>
   <property name="solid" type="bool" value="true"/>
  </properties>
  <image width="80" height="96" source="props/windmill.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="22" y="74" width="36" height="19"/>
  </objectgroup>
  <animation>
   <frame tileid="19" duration="220"/>
   <frame tileid="20" duration="220"/>
   <frame tileid="21" duration="220"/>
   <frame tileid="22" duration="220"/>
   <frame tileid="23" duration="220"/>
   <frame tileid="24" duration="220"/>
  </animation>
 </tile>
 <tile id="20">
  <image width="80" height="96" source="props/windmill2.png"/>
 </tile>
 <tile id="21">
  <image width="80" height="96" source="props/windmill3.png"/>
 </tile>
 <tile id="22">
  <image width="80" height="96" source="props/windmill4.png"/>
 </tile>
 <tile id="23">
  <image width="80" height="96" source="props/windmill5.png"/>
 </tile>
 <tile id="24">
  <image width="80" height="96" source="props/windmill6.png"/>
 </tile>
 <tile id="25" type="landmark">
  <properties>
   <property name="solid" type="bool" value="true"/>
  </properties>
  <image width="40" height="30" source="props/rockfall.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="1" y="8" width="38" height="21"/>
  </objectgroup>
 </tile>
 <tile id="26" type="landmark">
  <properties>
   <property name="solid" type="bool" value="true"/>
  </properties>
  <image width="72" height="30" source="props/fallen_oak.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="8" width="72" height="20"/>
  </objectgroup>
 </tile>
 <tile id="27" type="landmark">
  <properties>
   <property name="solid" type="bool" value="true"/>
  </properties>
  <image width="36" height="38" source="props/henhouse.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="4" y="22" width="28" height="13"/>
  </objectgroup>
 </tile>
 <tile id="28" type="landmark">
  <properties>
   <property name="solid" type="bool" value="true"/>
  </properties>
  <image width="16" height="26" source="props/beacon.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="4" y="20" width="8" height="5"/>
  </objectgroup>
 </tile>
 <tile id="29" type="landmark">
  <properties>
   <property name="lightColor" type="color" value="#fff070b0"/>
   <property name="lightFlicker" type="float" value="0.2"/>
   <property name="lightRadius" type="float" value="34.0"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
  <image width="16" height="26" source="props/beacon_spring.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="4" y="20" width="8" height="5"/>
  </objectgroup>
 </tile>
 <tile id="30" type="landmark">
  <properties>
   <property name="lightColor" type="color" value="#fff0c040"/>
   <property name="lightFlicker" type="float" value="0.2"/>
   <property name="lightRadius" type="float" value="34.0"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
  <image width="16" height="26" source="props/beacon_summer.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="4" y="20" width="8" height="5"/>
  </objectgroup>
 </tile>
 <tile id="31" type="landmark">
  <properties>
   <property name="lightColor" type="color" value="#fff06020"/>
   <property name="lightFlicker" type="float" value="0.2"/>
   <property name="lightRadius" type="float" value="34.0"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
  <image width="16" height="26" source="props/beacon_autumn.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="4" y="20" width="8" height="5"/>
  </objectgroup>
 </tile>
 <tile id="32" type="landmark">
  <properties>
   <property name="lightColor" type="color" value="#ff60b0f0"/>
   <property name="lightFlicker" type="float" value="0.2"/>
   <property name="lightRadius" type="float" value="34.0"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
  <image width="16" height="26" source="props/beacon_winter.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="4" y="20" width="8" height="5"/>
  </objectgroup>
 </tile>
 <tile id="33" type="landmark">
  <properties>
   <property name="solid" type="bool" value="true"/>
  </properties>
  <image width="32" height="18" source="props/flowers.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="1" y="9" width="30" height="8"/>
  </objectgroup>
 </tile>
 <tile id="34" type="landmark">
  <image width="44" height="22" source="props/boat.png"/>
 </tile>
 <tile id="35">
  <image width="16" height="16" source="props/anvil.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="3" y="9" width="10" height="6"/>
  </objectgroup>
 </tile>
</tileset>
