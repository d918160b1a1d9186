<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" tiledversion="1.8.2" name="people" tilewidth="16" tileheight="24" tilecount="7" columns="7">
 <image source="people.png" width="112" height="24"/>
 <tile id="0" type="farmer">
  <objectgroup draworder="index" id="2">
   <object id="1" x="4" y="17" width="8" height="6"/>
  </objectgroup>
 </tile>
 <tile id="1" type="farmer">
  <objectgroup draworder="index" id="2">
   <object id="1" x="4" y="17" width="8" height="6"/>
  </objectgroup>
 </tile>
 <tile id="2" type="villager">
  <objectgroup draworder="index" id="2">
   <object id="1" x="4" y="17" width="8" height="6"/>
  </objectgroup>
 </tile>
 <tile id="3" type="villager">
  <objectgroup draworder="index" id="2">
   <object id="1" x="4" y="17" width="8" height="6"/>
  </objectgroup>
 </tile>
 <tile id="4" type="villager">
  <objectgroup draworder="index" id="2">
   <object id="1" x="4" y="17" width="8" height="6"/>
  </objectgroup>
 </tile>
 <tile id="5" type="villager">
  <objectgroup draworder="index" id="2">
   <object id="1" x="4" y="17" width="8" height="6"/>
  </objectgroup>
 </tile>
 <tile id="6" type="villager">
  <objectgroup draworder="index" id="2">
   <object id="1" x="4" y="17" width="8" height="6"/>
  </objectgroup>
 </tile>
</tileset>
