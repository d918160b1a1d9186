<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" tiledversion="1.8.2" name="props" tilewidth="80" tileheight="64" tilecount="17" columns="0">
 <grid orientation="orthogonal" width="1" height="1"/>
 <tile id="0">
  <image width="40" height="48" source="props/oak.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="14" y="38" width="12" height="8"/>
  </objectgroup>
 </tile>
 <tile id="1">
  <image width="40" height="48" source="props/apple_tree.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="14" y="38" width="12" height="8"/>
  </objectgroup>
 </tile>
 <tile id="2">
  <image width="40" height="48" source="props/maple.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="14" y="38" width="12" height="8"/>
  </objectgroup>
 </tile>
 <tile id="3">
  <image width="40" height="48" source="props/cherry.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="14" y="38" width="12" height="8"/>
  </objectgroup>
 </tile>
 <tile id="4">
  <image width="32" height="48" source="props/pine.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="11" y="38" width="10" height="8"/>
  </objectgroup>
 </tile>
 <tile id="5">
  <image width="64" height="64" source="props/cottage.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="3" y="28" width="58" height="34"/>
  </objectgroup>
 </tile>
 <tile id="6">
  <image width="80" height="64" source="props/shop.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="3" y="28" width="30" height="34"/>
   <object id="2" x="47" y="28" width="30" height="34"/>
   <object id="3" x="33" y="28" width="14" height="24"/>
  </objectgroup>
 </tile>
 <tile id="7">
  <image width="80" height="64" source="props/crypt.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="3" y="24" width="29" height="39"/>
   <object id="2" x="48" y="24" width="29" height="39"/>
   <object id="3" x="32" y="24" width="16" height="22"/>
  </objectgroup>
 </tile>
 <tile id="8">
  <image width="32" height="32" source="props/well.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="5" y="20" width="22" height="11"/>
  </objectgroup>
 </tile>
 <tile id="9">
  <image width="16" height="16" source="props/rock.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="1" y="7" width="14" height="8">
    <ellipse/>
   </object>
  </objectgroup>
 </tile>
 <tile id="10">
  <image width="16" height="16" source="props/barrel.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="3" y="8" width="10" height="7"/>
  </objectgroup>
 </tile>
 <tile id="11">
  <image width="16" height="16" source="props/stump.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="3" y="9" width="10" height="6"/>
  </objectgroup>
 </tile>
 <tile id="12">
  <image width="16" height="32" source="props/pillar.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="2" y="22" width="12" height="9"/>
  </objectgroup>
 </tile>
 <tile id="13">
  <image width="16" height="16" source="props/grave.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="4" y="10" width="8" height="5"/>
  </objectgroup>
 </tile>
 <tile id="14">
  <image width="32" height="32" source="props/shelf.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="16" width="32" height="15"/>
  </objectgroup>
 </tile>
 <tile id="15">
  <image width="16" height="32" source="props/bed.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="1" y="8" width="14" height="23"/>
  </objectgroup>
 </tile>
 <tile id="16">
  <image width="32" height="16" source="props/table.png"/>
  <objectgroup draworder="index" id="2">
   <object id="1" x="3" y="2" width="26" height="12"/>
  </objectgroup>
 </tile>
</tileset>
