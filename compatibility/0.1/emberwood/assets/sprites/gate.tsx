<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" tiledversion="1.8.2" name="gate" tilewidth="32" tileheight="16" tilecount="5" columns="5">
 <image source="gate.png" width="160" height="16"/>
 <tile id="0" type="gate">
  <properties>
   <property name="name" value="shut"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="6" width="32" height="10"/>
  </objectgroup>
 </tile>
 <tile id="1" type="gate">
  <properties>
   <property name="name" value="opening"/>
  </properties>
  <animation>
   <frame tileid="1" duration="150"/>
   <frame tileid="2" duration="150"/>
   <frame tileid="3" duration="150"/>
  </animation>
 </tile>
 <tile id="4" type="gate">
  <properties>
   <property name="name" value="open"/>
  </properties>
 </tile>
</tileset>
