<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" name="actors" tilewidth="16" tileheight="16" tilecount="11" columns="11">
 <image source="actors.png" width="176" height="16"/>
 <tile id="0" type="player">
  <properties>
   <property name="name" value="stand"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="4" y="5" width="8" height="11"/>
  </objectgroup>
 </tile>
 <tile id="1" type="player">
  <properties>
   <property name="name" value="walk"/>
  </properties>
  <animation>
   <frame tileid="1" duration="120"/>
   <frame tileid="2" duration="120"/>
  </animation>
 </tile>
 <tile id="3" type="gem">
  <objectgroup draworder="index" id="2">
   <object id="1" x="3" y="3" width="10" height="10"/>
  </objectgroup>
  <animation>
   <frame tileid="3" duration="400"/>
   <frame tileid="4" duration="400"/>
  </animation>
 </tile>
 <tile id="5" type="crab">
  <objectgroup draworder="index" id="2">
   <object id="1" x="2" y="8" width="12" height="8"/>
  </objectgroup>
  <animation>
   <frame tileid="5" duration="200"/>
   <frame tileid="6" duration="200"/>
  </animation>
 </tile>
 <tile id="7" type="sign">
  <objectgroup draworder="index" id="2">
   <object id="1" x="2" y="5" width="12" height="11"/>
  </objectgroup>
 </tile>
 <tile id="8">
  <objectgroup draworder="index" id="2">
   <object id="1" x="3" y="4" width="10" height="10"/>
  </objectgroup>
 </tile>
 <tile id="9">
  <objectgroup draworder="index" id="2">
   <object id="1" x="2" y="10" width="12" height="6"/>
  </objectgroup>
 </tile>
 <tile id="10">
  <objectgroup draworder="index" id="2">
   <object id="1" x="3" y="6" width="10" height="10"/>
  </objectgroup>
 </tile>
</tileset>
