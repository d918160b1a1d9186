<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" tiledversion="1.8.2" name="things" tilewidth="16" tileheight="16" tilecount="16" columns="8">
 <image source="things.png" width="128" height="32"/>
 <tile id="0" type="berry">
  <objectgroup draworder="index" id="2">
   <object id="1" x="2" y="2" width="12" height="12"/>
  </objectgroup>
  <animation>
   <frame tileid="0" duration="200"/>
   <frame tileid="1" duration="200"/>
   <frame tileid="2" duration="200"/>
   <frame tileid="3" duration="200"/>
  </animation>
 </tile>
 <tile id="4" type="snail">
  <objectgroup draworder="index" id="2">
   <object id="1" x="3" y="7" width="11" height="9"/>
  </objectgroup>
  <animation>
   <frame tileid="4" duration="260"/>
   <frame tileid="5" duration="260"/>
  </animation>
 </tile>
 <tile id="6" type="bee">
  <objectgroup draworder="index" id="2">
   <object id="1" x="3" y="6" width="10" height="7"/>
  </objectgroup>
  <animation>
   <frame tileid="6" duration="70"/>
   <frame tileid="7" duration="70"/>
  </animation>
 </tile>
 <tile id="8" type="spring">
  <properties>
   <property name="name" value="rest"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="2" y="7" width="12" height="9"/>
  </objectgroup>
 </tile>
 <tile id="9" type="spring">
  <properties>
   <property name="name" value="boing"/>
  </properties>
  <animation>
   <frame tileid="9" duration="80"/>
   <frame tileid="10" duration="80"/>
   <frame tileid="11" duration="80"/>
  </animation>
 </tile>
 <tile id="12" type="crumbling_block">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="16" height="12"/>
  </objectgroup>
 </tile>
 <tile id="13" type="sign"/>
 <tile id="14">
  <properties>
   <property name="name" value="life"/>
  </properties>
 </tile>
</tileset>
