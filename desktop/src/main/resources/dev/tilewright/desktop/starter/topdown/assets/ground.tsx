<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" name="ground" tilewidth="16" tileheight="16" tilecount="10" columns="10">
 <image source="ground.png" width="160" height="16"/>
 <tile id="2">
  <properties>
   <property name="castsShadow" type="bool" value="false"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
  <animation>
   <frame tileid="2" duration="600"/>
   <frame tileid="3" duration="600"/>
  </animation>
 </tile>
 <tile id="4">
  <properties>
   <property name="castsShadow" type="bool" value="false"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
  <animation>
   <frame tileid="4" duration="600"/>
   <frame tileid="5" duration="600"/>
  </animation>
 </tile>
 <tile id="7">
  <objectgroup draworder="index" id="2">
   <object id="1" x="2" y="4" width="12" height="11"/>
  </objectgroup>
 </tile>
 <tile id="8">
  <objectgroup draworder="index" id="2">
   <object id="1" x="1" y="7" width="13" height="7"/>
  </objectgroup>
 </tile>
</tileset>
