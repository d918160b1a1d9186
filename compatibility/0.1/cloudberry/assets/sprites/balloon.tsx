<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" tiledversion="1.8.2" name="balloon" tilewidth="48" tileheight="64" tilecount="4" columns="2">
 <image source="balloon.png" width="96" height="128"/>
 <tile id="0" type="balloon">
  <objectgroup draworder="index" id="2">
   <object id="1" x="20" y="50" width="8" height="14"/>
  </objectgroup>
  <animation>
   <frame tileid="0" duration="150"/>
   <frame tileid="1" duration="150"/>
  </animation>
 </tile>
 <tile id="2" type="balloon">
  <properties>
   <property name="name" value="aboard"/>
  </properties>
  <animation>
   <frame tileid="2" duration="150"/>
   <frame tileid="3" duration="150"/>
  </animation>
 </tile>
</tileset>
