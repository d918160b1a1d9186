<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" tiledversion="1.8.2" name="things" tilewidth="16" tileheight="16" tilecount="20" columns="5">
 <image source="things.png" width="80" height="64"/>
 <tile id="0" type="ladder">
  <properties>
   <property name="name" value="down"/>
  </properties>
 </tile>
 <tile id="1" type="ladder">
  <properties>
   <property name="name" value="up"/>
  </properties>
 </tile>
 <tile id="2" type="sign">
  <properties>
   <property name="solid" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="3" y="9" width="10" height="6"/>
  </objectgroup>
 </tile>
 <tile id="3">
  <properties>
   <property name="name" value="talk"/>
  </properties>
 </tile>
 <tile id="4">
  <properties>
   <property name="name" value="heart"/>
  </properties>
 </tile>
 <tile id="5">
  <properties>
   <property name="name" value="no_heart"/>
  </properties>
 </tile>
 <tile id="6">
  <properties>
   <property name="name" value="coin"/>
  </properties>
 </tile>
 <tile id="7">
  <properties>
   <property name="name" value="sun"/>
  </properties>
 </tile>
 <tile id="8">
  <properties>
   <property name="name" value="moon"/>
  </properties>
 </tile>
 <tile id="9">
  <properties>
   <property name="name" value="rain"/>
  </properties>
 </tile>
 <tile id="10" type="animal">
  <objectgroup draworder="index" id="2">
   <object id="1" x="4" y="10" width="8" height="6"/>
  </objectgroup>
  <animation>
   <frame tileid="10" duration="900"/>
   <frame tileid="11" duration="150"/>
   <frame tileid="10" duration="150"/>
   <frame tileid="11" duration="150"/>
  </animation>
 </tile>
 <tile id="12" type="animal">
  <objectgroup draworder="index" id="2">
   <object id="1" x="4" y="10" width="8" height="6"/>
  </objectgroup>
  <animation>
   <frame tileid="12" duration="500"/>
   <frame tileid="13" duration="500"/>
  </animation>
 </tile>
 <tile id="14">
  <properties>
   <property name="name" value="news"/>
  </properties>
 </tile>
 <tile id="15" type="sprinkler">
 </tile>
 <tile id="16" type="float">
  <animation>
   <frame tileid="16" duration="400"/>
   <frame tileid="17" duration="400"/>
  </animation>
 </tile>
 <tile id="18" type="spark">
  <properties>
   <property name="lightColor" type="color" value="#ffffb060"/>
   <property name="lightRadius" type="float" value="24.0"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="5" y="5" width="6" height="6"/>
  </objectgroup>
  <animation>
   <frame tileid="18" duration="80"/>
   <frame tileid="19" duration="80"/>
  </animation>
 </tile>
</tileset>
