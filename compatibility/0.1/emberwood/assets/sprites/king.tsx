<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" tiledversion="1.8.2" name="king" tilewidth="32" tileheight="32" tilecount="4" columns="4">
 <image source="king.png" width="128" height="32"/>
 <tile id="0" type="slime_king">
  <properties>
   <property name="name" value="rest"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="4" y="14" width="24" height="16"/>
  </objectgroup>
  <animation>
   <frame tileid="0" duration="300"/>
   <frame tileid="1" duration="300"/>
  </animation>
 </tile>
 <tile id="2" type="slime_king">
  <properties>
   <property name="name" value="crouch"/>
  </properties>
 </tile>
 <tile id="3" type="slime_king">
  <properties>
   <property name="name" value="leap"/>
  </properties>
 </tile>
</tileset>
