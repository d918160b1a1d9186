<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" tiledversion="1.8.2" name="things" tilewidth="16" tileheight="16" tilecount="32" columns="8">
 <image source="things.png" width="128" height="64"/>
 <tile id="0" type="rock">
  <properties>
   <property name="name" value="stone"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="1" y="7" width="14" height="8"/>
  </objectgroup>
 </tile>
 <tile id="1" type="rock">
  <properties>
   <property name="name" value="copper"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="1" y="7" width="14" height="8"/>
  </objectgroup>
 </tile>
 <tile id="2" type="rock">
  <properties>
   <property name="name" value="amethyst"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="1" y="7" width="14" height="8"/>
  </objectgroup>
 </tile>
 <tile id="3" type="rock">
  <properties>
   <property name="name" value="sunstone"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="1" y="7" width="14" height="8"/>
  </objectgroup>
 </tile>
 <tile id="4" type="ladder">
  <properties>
   <property name="name" value="down"/>
  </properties>
 </tile>
 <tile id="5" type="ladder">
  <properties>
   <property name="name" value="up"/>
  </properties>
 </tile>
 <tile id="6" type="sign">
  <properties>
   <property name="solid" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="3" y="9" width="10" height="6"/>
  </objectgroup>
 </tile>
 <tile id="7">
  <properties>
   <property name="name" value="talk"/>
  </properties>
 </tile>
 <tile id="8">
  <properties>
   <property name="name" value="heart"/>
  </properties>
 </tile>
 <tile id="9">
  <properties>
   <property name="name" value="no_heart"/>
  </properties>
 </tile>
 <tile id="10">
  <properties>
   <property name="name" value="coin"/>
  </properties>
 </tile>
 <tile id="11">
  <properties>
   <property name="name" value="sun"/>
  </properties>
 </tile>
 <tile id="12">
  <properties>
   <property name="name" value="moon"/>
  </properties>
 </tile>
 <tile id="13">
  <properties>
   <property name="name" value="rain"/>
  </properties>
 </tile>
 <tile id="14" type="hen">
  <objectgroup draworder="index" id="2">
   <object id="1" x="4" y="10" width="8" height="6"/>
  </objectgroup>
  <animation>
   <frame tileid="14" duration="900"/>
   <frame tileid="15" duration="150"/>
   <frame tileid="14" duration="150"/>
   <frame tileid="15" duration="150"/>
  </animation>
 </tile>
 <tile id="16" type="slime">
  <objectgroup draworder="index" id="2">
   <object id="1" x="3" y="7" width="10" height="8"/>
  </objectgroup>
  <animation>
   <frame tileid="16" duration="130"/>
   <frame tileid="17" duration="130"/>
   <frame tileid="18" duration="130"/>
   <frame tileid="19" duration="130"/>
  </animation>
 </tile>
 <tile id="20" type="bat">
  <objectgroup draworder="index" id="2">
   <object id="1" x="3" y="4" width="10" height="8"/>
  </objectgroup>
  <animation>
   <frame tileid="20" duration="90"/>
   <frame tileid="21" duration="90"/>
   <frame tileid="22" duration="90"/>
   <frame tileid="21" duration="90"/>
  </animation>
 </tile>
 <tile id="24" type="torch">
  <properties>
   <property name="lit" type="bool" value="false"/>
  </properties>
  <animation>
   <frame tileid="24" duration="140"/>
   <frame tileid="25" duration="140"/>
   <frame tileid="26" duration="140"/>
  </animation>
 </tile>
</tileset>
