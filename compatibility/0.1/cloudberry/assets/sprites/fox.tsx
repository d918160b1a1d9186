<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" tiledversion="1.8.2" name="fox" tilewidth="16" tileheight="16" tilecount="10" columns="10">
 <image source="fox.png" width="160" height="16"/>
 <tile id="0" type="fox">
  <properties>
   <property name="name" value="idle"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="4" y="3" width="8" height="13"/>
  </objectgroup>
  <animation>
   <frame tileid="0" duration="450"/>
   <frame tileid="1" duration="450"/>
  </animation>
 </tile>
 <tile id="2" type="fox">
  <properties>
   <property name="name" value="run"/>
  </properties>
  <animation>
   <frame tileid="2" duration="90"/>
   <frame tileid="3" duration="90"/>
   <frame tileid="4" duration="90"/>
   <frame tileid="5" duration="90"/>
  </animation>
 </tile>
 <tile id="6" type="fox">
  <properties>
   <property name="name" value="jump"/>
  </properties>
 </tile>
 <tile id="7" type="fox">
  <properties>
   <property name="name" value="fall"/>
  </properties>
 </tile>
 <tile id="8" type="fox">
  <properties>
   <property name="name" value="climb"/>
  </properties>
  <animation>
   <frame tileid="8" duration="150"/>
   <frame tileid="9" duration="150"/>
  </animation>
 </tile>
</tileset>
