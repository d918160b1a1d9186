<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" tiledversion="1.8.2" name="beacon" tilewidth="32" tileheight="48" tilecount="4" columns="4">
 <image source="beacon.png" width="128" height="48"/>
 <tile id="0" type="beacon">
  <properties>
   <property name="name" value="cold"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="3" y="35" width="26" height="11"/>
  </objectgroup>
 </tile>
 <tile id="1" type="beacon">
  <properties>
   <property name="name" value="lit"/>
  </properties>
  <animation>
   <frame tileid="1" duration="120"/>
   <frame tileid="2" duration="120"/>
   <frame tileid="3" duration="120"/>
  </animation>
 </tile>
</tileset>
