<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" tiledversion="1.8.2" name="props" tilewidth="112" tileheight="72" tilecount="28" columns="0">
 <grid orientation="orthogonal" width="1" height="1"/>
 <tile id="0">
  <image width="40" height="48" source="props/oak.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="14" y="38" width="12" height="8"/>
  </objectgroup>
 </tile>
 <tile id="1">
  <image width="40" height="48" source="props/apple_tree.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="14" y="38" width="12" height="8"/>
  </objectgroup>
 </tile>
 <tile id="2">
  <image width="40" height="48" source="props/maple.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="14" y="38" width="12" height="8"/>
  </objectgroup>
 </tile>
 <tile id="3">
  <image width="40" height="48" source="props/cherry.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="14" y="38" width="12" height="8"/>
  </objectgroup>
 </tile>
 <tile id="4">
  <image width="32" height="48" source="props/pine.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="11" y="38" width="10" height="8"/>
  </objectgroup>
 </tile>
 <tile id="5">
  <image width="64" height="64" source="props/cottage.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="3" y="28" width="58" height="34"/>
  </objectgroup>
 </tile>
 <tile id="6">
  <image width="32" height="32" source="props/well.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="5" y="20" width="22" height="11"/>
  </objectgroup>
 </tile>
 <tile id="7">
  <image width="16" height="16" source="props/barrel.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="3" y="8" width="10" height="7"/>
  </objectgroup>
 </tile>
 <tile id="8">
  <image width="16" height="16" source="props/stump.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="3" y="9" width="10" height="6"/>
  </objectgroup>
 </tile>
 <tile id="9">
  <image width="32" height="32" source="props/shelf.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="16" width="32" height="15"/>
  </objectgroup>
 </tile>
 <tile id="10">
  <image width="32" height="16" source="props/table.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="3" y="2" width="26" height="12"/>
  </objectgroup>
 </tile>
 <tile id="11">
  <image width="16" height="16" source="props/rock.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="1" y="7" width="14" height="8"/>
  </objectgroup>
 </tile>
 <tile id="12" type="bed">
  <properties>
   <property name="solid" type="bool" value="true"/>
  </properties>
  <image width="16" height="32" source="props/bed.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="1" y="8" width="14" height="23"/>
  </objectgroup>
 </tile>
 <tile id="13">
  <image width="16" height="16" source="props/bush.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="1" y="5" width="14" height="10"/>
  </objectgroup>
 </tile>
 <tile id="14">
  <image width="16" height="16" source="props/pot.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="2" y="6" width="12" height="9"/>
  </objectgroup>
 </tile>
 <tile id="15">
  <image width="64" height="64" source="props/thatched.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="3" y="28" width="58" height="34"/>
  </objectgroup>
 </tile>
 <tile id="16">
  <image width="80" height="64" source="props/farmhouse.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="3" y="28" width="30" height="34"/>
   <object id="2" x="47" y="28" width="30" height="34"/>
   <object id="3" x="33" y="28" width="14" height="24"/>
  </objectgroup>
 </tile>
 <tile id="17">
  <image width="80" height="64" source="props/shop.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="3" y="28" width="30" height="34"/>
   <object id="2" x="47" y="28" width="30" height="34"/>
   <object id="3" x="33" y="28" width="14" height="24"/>
  </objectgroup>
 </tile>
 <tile id="18" type="lamp">
  <properties>
   <property name="name" value="lamp"/>
  </properties>
  <image width="16" height="32" source="props/lamp.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="6" y="26" width="4" height="4"/>
  </objectgroup>
 </tile>
 <tile id="19" type="lamp">
  <properties>
   <property name="name" value="lamp_lit"/>
  </properties>
  <image width="16" height="32" source="props/lamp_lit.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="6" y="26" width="4" height="4"/>
  </objectgroup>
 </tile>
 <tile id="20" type="lantern">
  <properties>
   <property name="name" value="lantern"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
  <image width="40" height="60" source="props/lantern.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="5" y="45" width="30" height="12"/>
  </objectgroup>
 </tile>
 <tile id="21" type="lantern">
  <properties>
   <property name="name" value="lantern_lit"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
  <image width="40" height="60" source="props/lantern_lit.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="5" y="45" width="30" height="12"/>
  </objectgroup>
 </tile>
 <tile id="22">
  <image width="112" height="72" source="props/mine.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="2" y="36" width="45" height="34"/>
   <object id="2" x="65" y="36" width="45" height="34"/>
   <object id="3" x="47" y="36" width="18" height="22"/>
  </objectgroup>
 </tile>
 <tile id="23">
  <image width="24" height="32" source="props/scarecrow.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="10" y="26" width="4" height="4"/>
  </objectgroup>
 </tile>
 <tile id="24">
  <image width="24" height="18" source="props/hay.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="1" y="8" width="22" height="9"/>
  </objectgroup>
 </tile>
 <tile id="25">
  <image width="48" height="44" source="props/stall.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="2" y="30" width="44" height="12"/>
  </objectgroup>
 </tile>
 <tile id="26">
  <image width="64" height="24" source="props/bunting.png"/>
 </tile>
 <tile id="27">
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
</tileset>
