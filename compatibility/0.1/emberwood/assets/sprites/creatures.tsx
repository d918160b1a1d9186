<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" tiledversion="1.8.2" name="creatures" tilewidth="16" tileheight="16" tilecount="24" columns="8">
 <image source="creatures.png" width="128" height="48"/>
 <tile id="0" type="elder">
  <objectgroup draworder="index" id="2">
   <object id="1" x="3" y="8" width="10" height="8"/>
  </objectgroup>
  <animation>
   <frame tileid="0" duration="600"/>
   <frame tileid="1" duration="600"/>
  </animation>
 </tile>
 <tile id="2" type="merchant">
  <objectgroup draworder="index" id="2">
   <object id="1" x="3" y="8" width="10" height="8"/>
  </objectgroup>
  <animation>
   <frame tileid="2" duration="500"/>
   <frame tileid="3" duration="500"/>
  </animation>
 </tile>
 <tile id="4" type="villager">
  <objectgroup draworder="index" id="2">
   <object id="1" x="3" y="8" width="10" height="8"/>
  </objectgroup>
  <animation>
   <frame tileid="4" duration="400"/>
   <frame tileid="5" duration="400"/>
  </animation>
 </tile>
 <tile id="6" type="hen">
  <objectgroup draworder="index" id="2">
   <object id="1" x="4" y="10" width="8" height="6"/>
  </objectgroup>
  <animation>
   <frame tileid="6" duration="900"/>
   <frame tileid="7" duration="150"/>
   <frame tileid="6" duration="150"/>
   <frame tileid="7" duration="150"/>
  </animation>
 </tile>
 <tile id="8" type="slime">
  <properties>
   <property name="name" value="rest"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="3" y="7" width="10" height="8"/>
  </objectgroup>
  <animation>
   <frame tileid="8" duration="400"/>
   <frame tileid="9" duration="400"/>
  </animation>
 </tile>
 <tile id="10" type="slime">
  <properties>
   <property name="name" value="hop"/>
  </properties>
  <animation>
   <frame tileid="10" duration="110"/>
   <frame tileid="11" duration="110"/>
   <frame tileid="12" duration="110"/>
   <frame tileid="13" duration="110"/>
  </animation>
 </tile>
 <tile id="14" type="beetle">
  <objectgroup draworder="index" id="2">
   <object id="1" x="2" y="7" width="12" height="8"/>
  </objectgroup>
  <animation>
   <frame tileid="14" duration="130"/>
   <frame tileid="15" duration="130"/>
  </animation>
 </tile>
 <tile id="16" type="bat">
  <objectgroup draworder="index" id="2">
   <object id="1" x="3" y="4" width="10" height="8"/>
  </objectgroup>
  <animation>
   <frame tileid="16" duration="90"/>
   <frame tileid="17" duration="90"/>
   <frame tileid="18" duration="90"/>
   <frame tileid="17" duration="90"/>
  </animation>
 </tile>
 <tile id="19" type="glob">
  <objectgroup draworder="index" id="2">
   <object id="1" x="6" y="6" width="4" height="4"/>
  </objectgroup>
  <animation>
   <frame tileid="19" duration="100"/>
   <frame tileid="20" duration="100"/>
  </animation>
 </tile>
</tileset>
