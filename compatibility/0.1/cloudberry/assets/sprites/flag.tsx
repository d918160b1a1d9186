<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" tiledversion="1.8.2" name="flag" tilewidth="16" tileheight="32" tilecount="4" columns="4">
 <image source="flag.png" width="64" height="32"/>
 <tile id="0" type="flag">
  <properties>
   <property name="name" value="furled"/>
  </properties>
 </tile>
 <tile id="1" type="flag">
  <properties>
   <property name="name" value="flying"/>
  </properties>
  <animation>
   <frame tileid="1" duration="140"/>
   <frame tileid="2" duration="140"/>
   <frame tileid="3" duration="140"/>
  </animation>
 </tile>
</tileset>
