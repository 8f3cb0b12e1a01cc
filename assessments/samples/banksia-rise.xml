<?xml version='1.0' encoding='UTF-8'?>
<LandXML xmlns="http://www.landxml.org/schema/LandXML-1.2" version="1.2" date="2026-01-01" time="00:00:00">
  <Units>
    <Metric linearUnit="meter" areaUnit="squareMeter" volumeUnit="cubicMeter"/>
  </Units>
  <Project name="Banksia Rise" desc="A made-up subdivision"/>
  <Alignments>
    <Alignment name="Ridge Road" length="600.0000" staStart="0.0000">
      <CoordGeom>
        <Line length="600.0000">
          <Start>6960000.0000 502000.0000</Start>
          <End>6960062.7171 502596.7131</End>
        </Line>
      </CoordGeom>
      <Profile>
        <ProfSurf name="Ground" state="existing">
          <PntList2D>0.00 40.00 10.00 40.09 20.00 40.17 30.00 40.23 40.00 40.28 50.00 40.33 60.00 40.41 70.00 40.51 80.00 40.66 90.00 40.84 100.00 41.04 110.00 41.23 120.00 41.40 130.00 41.51 140.00 41.56 150.00 41.53 160.00 41.45 170.00 41.34 180.00 41.22 190.00 41.15 200.00 41.13 210.00 41.20 220.00 41.34 230.00 41.55 240.00 41.80 250.00 42.04 260.00 42.24 270.00 42.37 280.00 42.41 290.00 42.38 300.00 42.28 310.00 42.17 320.00 42.06 330.00 42.01 340.00 42.05 350.00 42.18 360.00 42.40 370.00 42.69 380.00 43.01 390.00 43.33 400.00 43.59 410.00 43.79 420.00 43.90 430.00 43.93 440.00 43.90 450.00 43.83 460.00 43.77 470.00 43.73 480.00 43.74 490.00 43.81 500.00 43.92 510.00 44.06 520.00 44.21 530.00 44.35 540.00 44.46 550.00 44.55 560.00 44.60 570.00 44.64 580.00 44.67 590.00 44.72 600.00 44.80</PntList2D>
        </ProfSurf>
        <ProfAlign name="Design">
          <PVI>0.0000 40.0000</PVI>
          <PVI>600.0000 44.8000</PVI>
        </ProfAlign>
      </Profile>
    </Alignment>
    <Alignment name="Banksia Drive" length="683.9343" staStart="0.0000">
      <CoordGeom>
        <Line length="170.0000">
          <Start>6960014.6340 502139.2331</Start>
          <End>6960183.7027 502121.4632</End>
        </Line>
        <Curve rot="cw" radius="40.0000" length="62.8319">
          <Start>6960183.7027 502121.4632</Start>
          <Center>6960187.8838 502161.2441</Center>
          <End>6960227.6647 502157.0630</End>
        </Curve>
        <Line length="105.0000">
          <Start>6960227.6647 502157.0630</Start>
          <End>6960238.6402 502261.4878</End>
        </Line>
        <Curve rot="cw" radius="300.0000" length="52.3599">
          <Start>6960238.6402 502261.4878</Start>
          <Center>6959940.2836 502292.8463</Center>
          <End>6960239.5529 502313.7732</End>
        </Curve>
        <Line length="86.0000">
          <Start>6960239.5529 502313.7732</Start>
          <End>6960233.5538 502399.5638</End>
        </Line>
        <Curve rot="cw" radius="40.0000" length="62.8319">
          <Start>6960233.5538 502399.5638</Start>
          <Center>6960193.6512 502396.7735</Center>
          <End>6960190.8610 502436.6761</End>
        </Curve>
        <Line length="40.0000">
          <Start>6960190.8610 502436.6761</Start>
          <End>6960150.9584 502433.8858</End>
        </Line>
        <Curve rot="ccw" radius="150.0000" length="26.1799">
          <Start>6960150.9584 502433.8858</Start>
          <Center>6960140.4949 502583.5204</Center>
          <End>6960124.8157 502434.3421</End>
        </Curve>
        <Line length="78.7308">
          <Start>6960124.8157 502434.3421</Start>
          <End>6960046.5162 502442.5717</End>
        </Line>
      </CoordGeom>
      <Profile>
        <ProfSurf name="Ground" state="existing">
          <PntList2D>0.00 41.12 10.06 41.41 20.12 41.69 30.17 41.98 40.23 42.28 50.29 42.61 60.35 42.97 70.41 43.35 80.46 43.75 90.52 44.13 100.58 44.49 110.64 44.81 120.69 45.07 130.75 45.27 140.81 45.44 150.87 45.60 160.93 45.76 170.98 45.97 181.04 46.24 191.10 46.57 201.16 46.98 211.22 47.56 221.27 48.15 231.33 48.72 241.39 49.22 251.45 49.65 261.50 50.00 271.56 50.28 281.62 50.53 291.68 50.77 301.74 51.05 311.79 51.40 321.85 51.86 331.91 52.24 341.97 51.94 352.03 51.70 362.08 51.48 372.14 51.23 382.20 50.92 392.26 50.51 402.31 50.01 412.37 49.43 422.43 48.80 432.49 48.14 442.55 47.51 452.60 46.93 462.66 46.42 472.72 45.99 482.78 45.72 492.84 45.75 502.89 45.78 512.95 45.79 523.01 45.74 533.07 45.63 543.12 45.46 553.18 45.24 563.24 44.99 573.30 44.75 583.36 44.52 593.41 44.34 603.47 44.21 613.53 44.11 623.59 44.05 633.65 44.00 643.70 43.95 653.76 43.88 663.82 43.79 673.88 43.68 683.93 43.56</PntList2D>
        </ProfSurf>
        <ProfAlign name="Design">
          <PVI>0.0000 41.1200</PVI>
          <ParaCurve length="40.0000">200.0000 47.1200</ParaCurve>
          <ParaCurve length="12.0000">330.0000 52.9700</ParaCurve>
          <ParaCurve length="40.0000">480.0000 45.7700</ParaCurve>
          <PVI>683.9343 43.5601</PVI>
        </ProfAlign>
      </Profile>
    </Alignment>
    <Alignment name="Grevillea Street" length="204.0767" staStart="0.0000">
      <CoordGeom>
        <Line length="130.0000">
          <Start>6960239.8160 502309.5898</Start>
          <End>6960369.6134 502316.8453</End>
        </Line>
        <Curve rot="cw" radius="120.0000" length="46.0767">
          <Start>6960369.6134 502316.8453</Start>
          <Center>6960362.9160 502436.6583</Center>
          <End>6960414.0084 502328.0786</End>
        </Curve>
        <Line length="28.0000">
          <Start>6960414.0084 502328.0786</Start>
          <End>6960439.3437 502340.0001</End>
        </Line>
      </CoordGeom>
      <Profile>
        <ProfSurf name="Ground" state="existing">
          <PntList2D>0.00 50.28 10.20 50.58 20.41 50.94 30.61 51.33 40.82 51.70 51.02 51.99 61.22 52.20 71.43 52.32 81.63 52.40 91.83 52.50 102.04 52.62 112.24 52.70 122.45 52.88 132.65 53.12 142.85 53.36 153.06 53.57 163.26 53.71 173.47 53.77 183.67 53.78 193.87 53.78 204.08 53.82</PntList2D>
        </ProfSurf>
        <ProfAlign name="Design">
          <PVI>0.0000 50.2820</PVI>
          <ParaCurve length="30.0000">100.0000 52.7820</ParaCurve>
          <PVI>204.0767 53.8228</PVI>
        </ProfAlign>
      </Profile>
    </Alignment>
    <Alignment name="Acacia Close" length="92.2699" staStart="0.0000">
      <CoordGeom>
        <Line length="35.0000">
          <Start>6960089.2231 502131.3934</Start>
          <End>6960085.5646 502096.5852</End>
        </Line>
        <Curve rot="cw" radius="90.0000" length="39.2699">
          <Start>6960085.5646 502096.5852</Start>
          <Center>6960175.0716 502087.1776</Center>
          <End>6960089.9749 502057.8765</End>
        </Curve>
        <Line length="18.0000">
          <Start>6960089.9749 502057.8765</Start>
          <End>6960095.8352 502040.8571</End>
        </Line>
      </CoordGeom>
      <Profile>
        <ProfSurf name="Ground" state="existing">
          <PntList2D>0.00 43.37 10.25 43.15 20.50 43.11 30.76 43.17 41.01 43.19 51.26 43.06 61.51 42.74 71.77 42.30 82.02 41.86 92.27 41.52</PntList2D>
        </ProfSurf>
        <ProfAlign name="Design">
          <PVI>0.0000 43.3700</PVI>
          <PVI>92.2699 41.5246</PVI>
        </ProfAlign>
      </Profile>
    </Alignment>
    <Alignment name="Boronia Close" length="88.6804" staStart="0.0000">
      <CoordGeom>
        <Line length="30.0000">
          <Start>6960165.8013 502123.3447</Start>
          <End>6960162.6655 502093.5091</End>
        </Line>
        <Curve rot="cw" radius="80.0000" length="44.6804">
          <Start>6960162.6655 502093.5091</Start>
          <Center>6960242.2272 502085.1468</Center>
          <End>6960170.3237 502050.0771</End>
        </Curve>
        <Line length="14.0000">
          <Start>6960170.3237 502050.0771</Start>
          <End>6960176.4609 502037.4940</End>
        </Line>
      </CoordGeom>
      <Profile>
        <ProfSurf name="Ground" state="existing">
          <PntList2D>0.00 45.68 11.09 46.02 22.17 46.25 33.26 46.32 44.34 46.31 55.43 46.35 66.51 46.51 77.60 46.77 88.68 47.01</PntList2D>
        </ProfSurf>
        <ProfAlign name="Design">
          <PVI>0.0000 45.6800</PVI>
          <PVI>88.6804 47.0102</PVI>
        </ProfAlign>
      </Profile>
    </Alignment>
    <Alignment name="Wattle Close" length="132.0000" staStart="0.0000">
      <CoordGeom>
        <Line length="132.0000">
          <Start>6960231.7589 502196.0165</Start>
          <End>6960100.4820 502209.8143</End>
        </Line>
      </CoordGeom>
      <Profile>
        <ProfSurf name="Ground" state="existing">
          <PntList2D>0.00 50.36 10.15 50.13 20.31 49.99 30.46 49.87 40.62 49.69 50.77 49.39 60.92 48.98 71.08 48.48 81.23 47.98 91.38 47.54 101.54 47.19 111.69 46.92 121.85 46.68 132.00 46.40</PntList2D>
        </ProfSurf>
        <ProfAlign name="Design">
          <PVI>0.0000 50.3600</PVI>
          <PVI>132.0000 46.4000</PVI>
        </ProfAlign>
      </Profile>
    </Alignment>
    <Alignment name="Casuarina Close" length="95.9626" staStart="0.0000">
      <CoordGeom>
        <Line length="40.0000">
          <Start>6960239.3833 502269.6218</Start>
          <End>6960199.5034 502272.7184</End>
        </Line>
        <Curve rot="ccw" radius="200.0000" length="13.9626">
          <Start>6960199.5034 502272.7184</Start>
          <Center>6960214.9864 502472.1182</Center>
          <End>6960185.6317 502274.2842</End>
        </Curve>
        <Line length="42.0000">
          <Start>6960185.6317 502274.2842</Start>
          <End>6960144.0865 502280.4486</End>
        </Line>
      </CoordGeom>
      <Profile>
        <ProfSurf name="Ground" state="existing">
          <PntList2D>0.00 52.20 10.66 51.91 21.33 51.50 31.99 50.97 42.65 50.39 53.31 49.85 63.98 49.44 74.64 49.11 85.30 48.79 95.96 48.36</PntList2D>
        </ProfSurf>
        <ProfAlign name="Design">
          <PVI>0.0000 52.2020</PVI>
          <PVI>95.9626 48.3635</PVI>
        </ProfAlign>
      </Profile>
    </Alignment>
    <Alignment name="Kurrajong Close" length="95.9253" staStart="0.0000">
      <CoordGeom>
        <Line length="40.0000">
          <Start>6960236.9155 502351.4894</Start>
          <End>6960197.0129 502348.6992</End>
        </Line>
        <Curve rot="ccw" radius="200.0000" length="27.9253">
          <Start>6960197.0129 502348.6992</Start>
          <Center>6960183.0616 502548.2120</Center>
          <End>6960169.1103 502348.6992</End>
        </Curve>
        <Line length="28.0000">
          <Start>6960169.1103 502348.6992</Start>
          <End>6960141.1785 502350.6523</End>
        </Line>
      </CoordGeom>
      <Profile>
        <ProfSurf name="Ground" state="existing">
          <PntList2D>0.00 48.27 10.66 47.85 21.32 47.52 31.98 47.35 42.63 47.32 53.29 47.31 63.95 47.20 74.61 46.89 85.27 46.40 95.93 45.87</PntList2D>
        </ProfSurf>
        <ProfAlign name="Design">
          <PVI>0.0000 48.2660</PVI>
          <PVI>95.9253 45.8679</PVI>
        </ProfAlign>
      </Profile>
    </Alignment>
    <Alignment name="Correa Close" length="94.5433" staStart="0.0000">
      <CoordGeom>
        <Line length="40.0000">
          <Start>6960105.1276 502436.4114</Start>
          <End>6960125.7292 502470.6981</End>
        </Line>
        <Curve rot="cw" radius="70.0000" length="30.5433">
          <Start>6960125.7292 502470.6981</Start>
          <Center>6960065.7275 502506.7508</Center>
          <End>6960135.3440 502499.4338</End>
        </Curve>
        <Line length="24.0000">
          <Start>6960135.3440 502499.4338</Start>
          <End>6960137.8527 502523.3023</End>
        </Line>
      </CoordGeom>
      <Profile>
        <ProfSurf name="Ground" state="existing">
          <PntList2D>0.00 44.20 10.50 44.53 21.01 44.97 31.51 45.39 42.02 45.67 52.52 45.77 63.03 45.76 73.53 45.76 84.04 45.87 94.54 46.09</PntList2D>
        </ProfSurf>
        <ProfAlign name="Design">
          <PVI>0.0000 44.1987</PVI>
          <PVI>94.5433 46.0896</PVI>
        </ProfAlign>
      </Profile>
    </Alignment>
    <Alignment name="Hakea Place" length="94.8781" staStart="0.0000">
      <CoordGeom>
        <Line length="40.0000">
          <Start>6960301.7194 502313.0501</Start>
          <End>6960303.9519 502273.1125</End>
        </Line>
        <Curve rot="ccw" radius="110.0000" length="26.8781">
          <Start>6960303.9519 502273.1125</Start>
          <Center>6960194.1233 502266.9732</Center>
          <End>6960302.1747 502246.3602</End>
        </Curve>
        <Line length="28.0000">
          <Start>6960302.1747 502246.3602</Start>
          <End>6960296.9278 502218.8562</End>
        </Line>
      </CoordGeom>
      <Profile>
        <ProfSurf name="Ground" state="existing">
          <PntList2D>0.00 51.83 10.54 52.32 21.08 52.73 31.63 53.17 42.17 54.44 52.71 55.70 63.25 57.05 73.79 58.50 84.34 60.02 94.88 61.49</PntList2D>
        </ProfSurf>
        <ProfAlign name="Design">
          <PVI>0.0000 51.8320</PVI>
          <ParaCurve length="30.0000">30.0000 52.7320</ParaCurve>
          <PVI>94.8781 61.4905</PVI>
        </ProfAlign>
      </Profile>
    </Alignment>
    <Alignment name="Lomandra Place" length="96.9066" staStart="0.0000">
      <CoordGeom>
        <Line length="40.0000">
          <Start>6960343.6539 502315.3942</Start>
          <End>6960341.4215 502355.3319</End>
        </Line>
        <Curve rot="cw" radius="100.0000" length="34.9066">
          <Start>6960341.4215 502355.3319</Start>
          <Center>6960241.5773 502349.7507</Center>
          <End>6960333.4913 502389.1440</End>
        </Curve>
        <Line length="22.0000">
          <Start>6960333.4913 502389.1440</Start>
          <End>6960324.8247 502409.3651</End>
        </Line>
      </CoordGeom>
      <Profile>
        <ProfSurf name="Ground" state="existing">
          <PntList2D>0.00 52.82 10.77 52.70 21.53 52.46 32.30 52.15 43.07 51.89 53.84 51.76 64.60 51.74 75.37 51.73 86.14 51.63 96.91 51.37</PntList2D>
        </ProfSurf>
        <ProfAlign name="Design">
          <PVI>0.0000 52.8220</PVI>
          <PVI>96.9066 51.3684</PVI>
        </ProfAlign>
      </Profile>
    </Alignment>
    <Alignment name="Myrtle Place" length="98.9066" staStart="0.0000">
      <CoordGeom>
        <Line length="40.0000">
          <Start>6960385.4817 502318.7991</Start>
          <End>6960393.0036 502279.5127</End>
        </Line>
        <Curve rot="ccw" radius="100.0000" length="34.9066">
          <Start>6960393.0036 502279.5127</Start>
          <Center>6960294.7877 502260.7079</Center>
          <End>6960393.5121 502244.7868</End>
        </Curve>
        <Line length="24.0000">
          <Start>6960393.5121 502244.7868</Start>
          <End>6960389.6910 502221.0929</End>
        </Line>
      </CoordGeom>
      <Profile>
        <ProfSurf name="Ground" state="existing">
          <PntList2D>0.00 53.24 10.99 53.34 21.98 53.35 32.97 53.36 43.96 53.48 54.95 53.74 65.94 54.08 76.93 54.36 87.92 54.48 98.91 54.43</PntList2D>
        </ProfSurf>
        <ProfAlign name="Design">
          <PVI>0.0000 53.2420</PVI>
          <PVI>98.9066 54.4289</PVI>
        </ProfAlign>
      </Profile>
    </Alignment>
  </Alignments>
  <Parcels>
    <Parcel name="Lot 1" area="559.1119">
      <CoordGeom>
        <IrregularLine>
          <Start>6960061.0791 502402.8318</Start>
          <End>6960061.0791 502402.8318</End>
          <PntList2D>6960061.079 502402.832 6960079.614 502400.884 6960082.750 502430.719 6960064.215 502432.667 6960061.079 502402.832</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 2" area="559.1119">
      <CoordGeom>
        <IrregularLine>
          <Start>6960079.6140 502400.8837</Start>
          <End>6960079.6140 502400.8837</End>
          <PntList2D>6960079.614 502400.884 6960098.149 502398.936 6960101.285 502428.771 6960082.750 502430.719 6960079.614 502400.884</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 3" area="559.1119">
      <CoordGeom>
        <IrregularLine>
          <Start>6960098.1490 502398.9356</Start>
          <End>6960098.1490 502398.9356</End>
          <PntList2D>6960098.149 502398.936 6960116.684 502396.987 6960119.820 502426.823 6960101.285 502428.771 6960098.149 502398.936</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 4" area="621.9371">
      <CoordGeom>
        <IrregularLine>
          <Start>6960116.6840 502396.9875</Start>
          <End>6960116.6840 502396.9875</End>
          <PntList2D>6960116.684 502396.987 6960138.924 502395.527 6960139.175 502425.520 6960128.673 502425.964 6960119.820 502426.823 6960116.684 502396.987</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 5" area="610.2435">
      <CoordGeom>
        <IrregularLine>
          <Start>6960138.9240 502395.5270</Start>
          <End>6960138.9240 502395.5270</End>
          <PntList2D>6960138.924 502395.527 6960160.504 502396.460 6960158.411 502426.387 6960147.044 502425.657 6960139.175 502425.539 6960138.924 502395.527</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 6" area="559.1119">
      <CoordGeom>
        <IrregularLine>
          <Start>6960160.5040 502396.4605</Start>
          <End>6960160.5040 502396.4605</End>
          <PntList2D>6960160.504 502396.460 6960179.096 502397.761 6960177.003 502427.687 6960158.411 502426.387 6960160.504 502396.460</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 7" area="486.2106">
      <CoordGeom>
        <IrregularLine>
          <Start>6960179.0956 502397.7606</Start>
          <End>6960179.0956 502397.7606</End>
          <PntList2D>6960179.096 502397.761 6960193.721 502398.772 6960194.768 502428.820 6960177.003 502427.687 6960179.096 502397.761</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 8" area="559.1119">
      <CoordGeom>
        <IrregularLine>
          <Start>6960179.8146 502160.0812</Start>
          <End>6960179.8146 502160.0812</End>
          <PntList2D>6960179.815 502160.081 6960161.280 502162.029 6960158.144 502132.194 6960176.679 502130.246 6960179.815 502160.081</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 9" area="559.1119">
      <CoordGeom>
        <IrregularLine>
          <Start>6960161.2796 502162.0293</Start>
          <End>6960161.2796 502162.0293</End>
          <PntList2D>6960161.280 502162.029 6960142.745 502163.977 6960139.609 502134.142 6960158.144 502132.194 6960161.280 502162.029</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 10" area="559.1119">
      <CoordGeom>
        <IrregularLine>
          <Start>6960142.7447 502163.9774</Start>
          <End>6960142.7447 502163.9774</End>
          <PntList2D>6960142.745 502163.977 6960124.210 502165.926 6960121.074 502136.090 6960139.609 502134.142 6960142.745 502163.977</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 11" area="559.1119">
      <CoordGeom>
        <IrregularLine>
          <Start>6960124.2097 502165.9255</Start>
          <End>6960124.2097 502165.9255</End>
          <PntList2D>6960124.210 502165.926 6960105.675 502167.874 6960102.539 502138.038 6960121.074 502136.090 6960124.210 502165.926</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 12" area="559.1119">
      <CoordGeom>
        <IrregularLine>
          <Start>6960105.6747 502167.8736</Start>
          <End>6960105.6747 502167.8736</End>
          <PntList2D>6960105.675 502167.874 6960087.140 502169.822 6960084.004 502139.986 6960102.539 502138.038 6960105.675 502167.874</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 13" area="559.1119">
      <CoordGeom>
        <IrregularLine>
          <Start>6960087.1398 502169.8217</Start>
          <End>6960087.1398 502169.8217</End>
          <PntList2D>6960087.140 502169.822 6960068.605 502171.770 6960065.469 502141.934 6960084.004 502139.986 6960087.140 502169.822</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 14" area="559.1119">
      <CoordGeom>
        <IrregularLine>
          <Start>6960068.6048 502171.7698</Start>
          <End>6960068.6048 502171.7698</End>
          <PntList2D>6960068.605 502171.770 6960050.070 502173.718 6960046.934 502143.882 6960065.469 502141.934 6960068.605 502171.770</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 15" area="559.1119">
      <CoordGeom>
        <IrregularLine>
          <Start>6960050.0698 502173.7179</Start>
          <End>6960050.0698 502173.7179</End>
          <PntList2D>6960050.070 502173.718 6960031.535 502175.666 6960028.399 502145.830 6960046.934 502143.882 6960050.070 502173.718</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 16" area="457.6043">
      <CoordGeom>
        <IrregularLine>
          <Start>6960085.4492 502456.4018</Start>
          <End>6960085.4492 502456.4018</End>
          <PntList2D>6960085.449 502456.402 6960077.018 502461.468 6960086.121 502476.618 6960069.023 502478.415 6960065.887 502448.580 6960084.422 502446.632 6960085.449 502456.402</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 17" area="425.6254">
      <CoordGeom>
        <IrregularLine>
          <Start>6960173.7941 502473.5754</Start>
          <End>6960173.7941 502473.5754</End>
          <PntList2D>6960173.794 502473.575 6960166.426 502473.060 6960164.807 502466.351 6960156.670 502451.282 6960157.295 502442.348 6960175.887 502443.648 6960173.794 502473.575</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 18" area="627.9157">
      <CoordGeom>
        <IrregularLine>
          <Start>6960195.3222 502444.7272</Start>
          <End>6960195.3222 502444.7272</End>
          <PntList2D>6960195.322 502444.727 6960196.368 502474.726 6960173.794 502473.575 6960175.887 502443.648 6960190.303 502444.657 6960195.322 502444.727</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 19" area="831.0709">
      <CoordGeom>
        <IrregularLine>
          <Start>6960216.7015 502438.8907</Start>
          <End>6960216.7015 502438.8907</End>
          <PntList2D>6960216.701 502438.891 6960231.098 502465.197 6960196.368 502474.726 6960195.324 502444.791 6960199.584 502444.402 6960205.506 502443.283 6960211.242 502441.430 6960216.701 502438.891</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 20" area="831.1360">
      <CoordGeom>
        <IrregularLine>
          <Start>6960233.1715 502424.0500</Start>
          <End>6960233.1715 502424.0500</End>
          <PntList2D>6960233.172 502424.050 6960257.846 502441.080 6960231.098 502465.197 6960216.694 502438.877 6960221.387 502435.945 6960226.077 502432.160 6960230.257 502427.817 6960233.172 502424.050</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 21" area="831.1345">
      <CoordGeom>
        <IrregularLine>
          <Start>6960241.1900 502403.3848</Start>
          <End>6960241.1900 502403.3848</End>
          <PntList2D>6960241.190 502403.385 6960270.908 502407.518 6960257.846 502441.080 6960233.172 502424.050 6960235.671 502419.969 6960238.247 502414.520 6960239.991 502409.277 6960241.190 502403.385</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 22" area="605.5059">
      <CoordGeom>
        <IrregularLine>
          <Start>6960272.5705 502386.3511</Start>
          <End>6960272.5705 502386.3511</End>
          <PntList2D>6960272.571 502386.351 6960270.908 502407.518 6960241.207 502403.387 6960242.644 502384.258 6960272.571 502386.351</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 23" area="559.1119">
      <CoordGeom>
        <IrregularLine>
          <Start>6960273.8706 502367.7594</Start>
          <End>6960273.8706 502367.7594</End>
          <PntList2D>6960273.871 502367.759 6960272.571 502386.351 6960242.644 502384.258 6960243.944 502365.667 6960273.871 502367.759</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 24" area="559.1119">
      <CoordGeom>
        <IrregularLine>
          <Start>6960275.1706 502349.1677</Start>
          <End>6960275.1706 502349.1677</End>
          <PntList2D>6960275.171 502349.168 6960273.871 502367.759 6960243.944 502365.667 6960245.244 502347.075 6960275.171 502349.168</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 25" area="559.1119">
      <CoordGeom>
        <IrregularLine>
          <Start>6960265.8551 502156.8829</Start>
          <End>6960265.8551 502156.8829</End>
          <PntList2D>6960265.855 502156.883 6960267.803 502175.418 6960237.968 502178.554 6960236.019 502160.019 6960265.855 502156.883</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 26" area="780.0944">
      <CoordGeom>
        <IrregularLine>
          <Start>6960257.2371 502125.5493</Start>
          <End>6960257.2371 502125.5493</End>
          <PntList2D>6960257.237 502125.549 6960265.855 502156.883 6960236.019 502160.019 6960235.250 502153.488 6960234.554 502150.040 6960232.957 502144.750 6960230.559 502139.280 6960257.237 502125.549</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 27" area="831.0778">
      <CoordGeom>
        <IrregularLine>
          <Start>6960233.8085 502098.1971</Start>
          <End>6960233.8085 502098.1971</End>
          <PntList2D>6960233.809 502098.197 6960257.237 502125.549 6960230.576 502139.271 6960227.439 502134.058 6960223.720 502129.315 6960219.436 502125.076 6960216.171 502122.411 6960233.809 502098.197</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 28" area="762.4569">
      <CoordGeom>
        <IrregularLine>
          <Start>6960201.8669 502112.5155</Start>
          <End>6960201.8669 502112.5155</End>
          <PntList2D>6960201.867 502112.516 6960199.732 502092.207 6960199.691 502089.729 6960200.589 502084.286 6960233.809 502098.197 6960216.136 502122.459 6960211.664 502119.553 6960206.715 502117.096 6960203.431 502115.835 6960195.106 502113.226 6960201.867 502112.516</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 29" area="559.1119">
      <CoordGeom>
        <IrregularLine>
          <Start>6960042.1257 502098.1343</Start>
          <End>6960042.1257 502098.1343</End>
          <PntList2D>6960042.126 502098.134 6960045.262 502127.970 6960026.727 502129.918 6960023.591 502100.082 6960042.126 502098.134</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 30" area="964.0856">
      <CoordGeom>
        <IrregularLine>
          <Start>6960447.0591 502350.5457</Start>
          <End>6960447.0591 502350.5457</End>
          <PntList2D>6960447.059 502350.546 6960466.718 502377.416 6960460.417 502390.808 6960423.590 502373.479 6960433.777 502351.831 6960436.808 502352.750 6960439.344 502353.000 6960441.880 502352.750 6960444.319 502352.011 6960447.059 502350.546</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 31" area="819.6339">
      <CoordGeom>
        <IrregularLine>
          <Start>6960452.4205 502339.2207</Start>
          <End>6960452.4205 502339.2207</End>
          <PntList2D>6960452.420 502339.221 6960485.622 502337.242 6960466.718 502377.416 6960446.995 502350.458 6960448.536 502349.193 6960450.153 502347.223 6960451.354 502344.975 6960452.094 502342.536 6960452.420 502339.221</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 32" area="964.1920">
      <CoordGeom>
        <IrregularLine>
          <Start>6960444.8593 502328.2787</Start>
          <End>6960444.8593 502328.2787</End>
          <PntList2D>6960444.859 502328.279 6960455.097 502306.521 6960491.924 502323.850 6960485.622 502337.242 6960452.268 502339.230 6960452.094 502337.464 6960451.354 502335.025 6960450.153 502332.778 6960448.536 502330.808 6960446.566 502329.191 6960444.859 502328.279</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 33" area="545.4306">
      <CoordGeom>
        <IrregularLine>
          <Start>6960426.5109 502341.6979</Start>
          <End>6960426.5109 502341.6979</End>
          <PntList2D>6960426.511 502341.698 6960426.594 502342.536 6960427.333 502344.975 6960428.535 502347.223 6960430.151 502349.193 6960432.121 502350.809 6960433.828 502351.722 6960423.590 502373.479 6960405.758 502365.088 6960418.531 502337.943 6960426.511 502341.698</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 34" area="529.8722">
      <CoordGeom>
        <IrregularLine>
          <Start>6960405.7581 502365.0879</Start>
          <End>6960405.7581 502365.0879</End>
          <PntList2D>6960405.758 502365.088 6960390.962 502358.540 6960401.094 502330.319 6960407.430 502332.797 6960418.531 502337.943 6960405.758 502365.088</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 35" area="483.8518">
      <CoordGeom>
        <IrregularLine>
          <Start>6960401.1066 502330.2831</Start>
          <End>6960401.1066 502330.2831</End>
          <PntList2D>6960401.107 502330.283 6960390.962 502358.540 6960378.191 502355.108 6960378.599 502350.694 6960383.194 502325.511 6960388.718 502326.645 6960392.542 502327.612 6960401.107 502330.283</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 36" area="591.2301">
      <CoordGeom>
        <IrregularLine>
          <Start>6960303.7709 502350.2226</Start>
          <End>6960303.7709 502350.2226</End>
          <PntList2D>6960303.771 502350.223 6960284.094 502349.123 6960285.768 502319.169 6960305.445 502320.269 6960303.771 502350.223</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 37" area="591.2301">
      <CoordGeom>
        <IrregularLine>
          <Start>6960284.0940 502349.1227</Start>
          <End>6960284.0940 502349.1227</End>
          <PntList2D>6960284.094 502349.123 6960264.417 502348.023 6960266.091 502318.070 6960285.768 502319.169 6960284.094 502349.123</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 38" area="569.5505">
      <CoordGeom>
        <IrregularLine>
          <Start>6960264.4170 502348.0227</Start>
          <End>6960264.4170 502348.0227</End>
          <PntList2D>6960264.417 502348.023 6960245.252 502346.951 6960247.345 502317.022 6960266.091 502318.070 6960264.417 502348.023</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 39" area="545.3908">
      <CoordGeom>
        <IrregularLine>
          <Start>6960437.2651 502298.1304</Start>
          <End>6960437.2651 502298.1304</End>
          <PntList2D>6960437.265 502298.130 6960455.097 502306.521 6960444.911 502328.169 6960441.880 502327.250 6960439.344 502327.000 6960436.808 502327.250 6960434.369 502327.990 6960432.445 502329.018 6960424.492 502325.275 6960437.265 502298.130</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 40" area="530.1512">
      <CoordGeom>
        <IrregularLine>
          <Start>6960248.8702 502273.0382</Start>
          <End>6960248.8702 502273.0382</End>
          <PntList2D>6960248.870 502273.038 6960266.684 502274.034 6960266.394 502282.061 6960265.168 502303.996 6960248.099 502303.042 6960248.280 502294.277 6960248.179 502285.408 6960248.870 502273.038</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 41" area="952.4623">
      <CoordGeom>
        <IrregularLine>
          <Start>6960105.4037 502032.1231</Start>
          <End>6960105.4037 502032.1231</End>
          <PntList2D>6960105.404 502032.123 6960130.076 502009.602 6960144.070 502014.421 6960137.545 502033.371 6960133.295 502042.453 6960130.684 502052.857 6960108.076 502045.072 6960108.585 502043.393 6960108.835 502040.857 6960108.585 502038.321 6960107.846 502035.882 6960106.644 502033.635 6960105.404 502032.123</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 42" area="819.6562">
      <CoordGeom>
        <IrregularLine>
          <Start>6960093.6700 502028.0704</Start>
          <End>6960093.6700 502028.0704</End>
          <PntList2D>6960093.670 502028.070 6960088.095 501995.147 6960130.076 502009.602 6960105.490 502032.044 6960103.058 502030.048 6960100.810 502028.847 6960098.371 502028.107 6960095.835 502027.857 6960093.670 502028.070</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 43" area="964.0793">
      <CoordGeom>
        <IrregularLine>
          <Start>6960093.6578 502027.9981</Start>
          <End>6960093.6578 502027.9981</End>
          <PntList2D>6960093.658 502027.998 6960090.860 502028.847 6960088.613 502030.048 6960086.643 502031.665 6960085.026 502033.635 6960083.446 502036.591 6960060.851 502028.811 6960074.102 501990.329 6960088.095 501995.147 6960093.658 502027.998</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 44" area="569.2900">
      <CoordGeom>
        <IrregularLine>
          <Start>6960108.2245 502045.1231</Start>
          <End>6960108.2245 502045.1231</End>
          <PntList2D>6960108.225 502045.123 6960130.684 502052.857 6960130.268 502054.515 6960124.357 502071.781 6960095.656 502063.068 6960098.904 502053.446 6960100.810 502052.868 6960103.058 502051.666 6960105.028 502050.050 6960106.644 502048.080 6960108.225 502045.123</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 45" area="485.6492">
      <CoordGeom>
        <IrregularLine>
          <Start>6960095.6476 502063.0649</Start>
          <End>6960095.6476 502063.0649</End>
          <PntList2D>6960095.648 502063.065 6960124.357 502071.781 6960122.160 502084.111 6960092.218 502082.376 6960092.809 502076.148 6960093.311 502072.895 6960094.700 502066.460 6960095.648 502063.065</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 46" area="534.9465">
      <CoordGeom>
        <IrregularLine>
          <Start>6960092.2049 502082.3750</Start>
          <End>6960092.2049 502082.3750</End>
          <PntList2D>6960092.205 502082.375 6960122.160 502084.111 6960123.060 502099.364 6960093.225 502102.499 6960092.249 502092.573 6960092.081 502085.992 6960092.205 502082.375</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 47" area="609.5243">
      <CoordGeom>
        <IrregularLine>
          <Start>6960123.0605 502099.3635</Start>
          <End>6960123.0605 502099.3635</End>
          <PntList2D>6960123.060 502099.364 6960125.184 502119.570 6960095.349 502122.706 6960093.225 502102.499 6960123.060 502099.364</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 48" area="617.5039">
      <CoordGeom>
        <IrregularLine>
          <Start>6960082.2583 502058.9999</Start>
          <End>6960082.2583 502058.9999</End>
          <PntList2D>6960082.258 502059.000 6960053.549 502050.284 6960060.851 502028.811 6960083.594 502036.642 6960083.085 502038.321 6960082.835 502040.857 6960083.085 502043.393 6960083.825 502045.832 6960085.026 502048.080 6960085.673 502048.868 6960082.258 502059.000</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 49" area="778.8621">
      <CoordGeom>
        <IrregularLine>
          <Start>6960082.2479 502058.9968</Start>
          <End>6960082.2479 502058.9968</End>
          <PntList2D>6960082.248 502058.997 6960081.109 502063.100 6960079.544 502070.349 6960078.915 502074.425 6960078.240 502081.566 6960048.284 502079.830 6960053.549 502050.284 6960082.248 502058.997</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 50" area="736.2259">
      <CoordGeom>
        <IrregularLine>
          <Start>6960078.2244 502081.5648</Start>
          <End>6960078.2244 502081.5648</End>
          <PntList2D>6960078.224 502081.565 6960078.081 502085.931 6960078.269 502093.345 6960079.301 502103.963 6960049.466 502107.099 6960048.284 502079.830 6960078.224 502081.565</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 51" area="609.5243">
      <CoordGeom>
        <IrregularLine>
          <Start>6960049.4658 502107.0986</Start>
          <End>6960049.4658 502107.0986</End>
          <PntList2D>6960049.466 502107.099 6960079.301 502103.963 6960081.425 502124.169 6960051.590 502127.305 6960049.466 502107.099</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 52" area="964.0793">
      <CoordGeom>
        <IrregularLine>
          <Start>6960227.5580 502017.1328</Start>
          <End>6960227.5580 502017.1328</End>
          <PntList2D>6960227.558 502017.133 6960209.716 502053.714 6960188.238 502043.238 6960189.211 502040.030 6960189.461 502037.494 6960189.211 502034.958 6960188.471 502032.519 6960187.093 502029.941 6960214.256 502010.645 6960227.558 502017.133</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 53" area="819.6562">
      <CoordGeom>
        <IrregularLine>
          <Start>6960174.3494 501991.1812</Start>
          <End>6960174.3494 501991.1812</End>
          <PntList2D>6960174.349 501991.181 6960214.256 502010.645 6960187.033 502029.983 6960185.653 502028.302 6960183.683 502026.685 6960181.436 502025.484 6960178.997 502024.744 6960175.866 502024.435 6960174.349 501991.181</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 54" area="964.1919">
      <CoordGeom>
        <IrregularLine>
          <Start>6960164.8248 502031.8187</Start>
          <End>6960164.8248 502031.8187</End>
          <PntList2D>6960164.825 502031.819 6960143.206 502021.274 6960161.047 501984.693 6960174.349 501991.181 6960175.871 502024.552 6960173.925 502024.744 6960171.486 502025.484 6960169.238 502026.685 6960167.268 502028.302 6960165.652 502030.272 6960164.825 502031.819</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 55" area="514.7045">
      <CoordGeom>
        <IrregularLine>
          <Start>6960209.7163 502053.7137</Start>
          <End>6960209.7163 502053.7137</End>
          <PntList2D>6960209.716 502053.714 6960202.192 502069.456 6960174.270 502058.512 6960175.303 502055.994 6960177.982 502050.344 6960178.997 502050.244 6960181.436 502049.504 6960183.683 502048.303 6960185.653 502046.686 6960187.270 502044.716 6960188.097 502043.169 6960209.716 502053.714</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 56" area="446.0734">
      <CoordGeom>
        <IrregularLine>
          <Start>6960174.2532 502058.5054</Start>
          <End>6960174.2532 502058.5054</End>
          <PntList2D>6960174.253 502058.505 6960202.192 502069.456 6960199.528 502080.072 6960169.749 502076.534 6960170.627 502070.930 6960171.303 502067.868 6960173.048 502061.845 6960174.253 502058.505</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 57" area="468.0039">
      <CoordGeom>
        <IrregularLine>
          <Start>6960169.7237 502076.5307</Start>
          <End>6960169.7237 502076.5307</End>
          <PntList2D>6960169.724 502076.531 6960199.528 502080.072 6960199.732 502092.207 6960169.897 502095.343 6960169.368 502089.652 6960169.242 502086.519 6960169.393 502080.250 6960169.724 502076.531</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 58" area="595.7770">
      <CoordGeom>
        <IrregularLine>
          <Start>6960199.7324 502092.2073</Start>
          <End>6960199.7324 502092.2073</End>
          <PntList2D>6960199.732 502092.207 6960201.867 502112.516 6960192.600 502113.489 6960189.140 502113.264 6960185.623 502113.301 6960171.927 502114.657 6960169.897 502095.343 6960199.732 502092.207</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 59" area="616.6981">
      <CoordGeom>
        <IrregularLine>
          <Start>6960164.6838 502031.7499</Start>
          <End>6960164.6838 502031.7499</End>
          <PntList2D>6960164.684 502031.750 6960163.711 502034.958 6960163.461 502037.494 6960163.711 502040.030 6960164.450 502042.469 6960165.389 502044.226 6960162.528 502050.265 6960161.233 502053.403 6960133.295 502042.453 6960143.206 502021.274 6960164.684 502031.750</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 60" area="762.9643">
      <CoordGeom>
        <IrregularLine>
          <Start>6960161.2137 502053.3948</Start>
          <End>6960161.2137 502053.3948</End>
          <PntList2D>6960161.214 502053.395 6960159.732 502057.518 6960157.737 502064.408 6960156.865 502068.350 6960155.846 502074.881 6960126.045 502071.340 6960133.295 502042.453 6960161.214 502053.395</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 61" area="744.0569">
      <CoordGeom>
        <IrregularLine>
          <Start>6960155.8154 502074.8778</Start>
          <End>6960155.8154 502074.8778</End>
          <PntList2D>6960155.815 502074.878 6960155.415 502079.461 6960155.241 502086.632 6960155.404 502090.666 6960155.973 502096.807 6960126.138 502099.942 6960126.045 502071.340 6960155.815 502074.878</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 62" area="582.6032">
      <CoordGeom>
        <IrregularLine>
          <Start>6960126.1378 502099.9424</Start>
          <End>6960126.1378 502099.9424</End>
          <PntList2D>6960126.138 502099.942 6960155.973 502096.807 6960158.003 502116.120 6960128.168 502119.256 6960126.138 502099.942</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 63" area="964.0318">
      <CoordGeom>
        <IrregularLine>
          <Start>6960099.1050 502196.7125</Start>
          <End>6960099.1050 502196.7125</End>
          <PntList2D>6960099.105 502196.712 6960095.507 502197.804 6960093.260 502199.005 6960091.290 502200.622 6960089.673 502202.592 6960088.483 502204.817 6960057.684 502191.990 6960056.137 502177.271 6960096.614 502173.017 6960099.105 502196.712</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 64" area="819.6804">
      <CoordGeom>
        <IrregularLine>
          <Start>6960088.4789 502204.8153</Start>
          <End>6960088.4789 502204.8153</End>
          <PntList2D>6960088.479 502204.815 6960087.732 502207.278 6960087.482 502209.814 6960087.732 502212.350 6960088.472 502214.789 6960089.766 502217.210 6960062.326 502236.147 6960057.684 502191.990 6960088.479 502204.815</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 65" area="964.1813">
      <CoordGeom>
        <IrregularLine>
          <Start>6960101.8344 502222.6811</Start>
          <End>6960101.8344 502222.6811</End>
          <PntList2D>6960101.834 502222.681 6960104.350 502246.612 6960063.873 502250.866 6960062.326 502236.147 6960089.797 502217.188 6960091.290 502219.007 6960093.260 502220.623 6960095.507 502221.825 6960097.946 502222.565 6960100.482 502222.814 6960101.834 502222.681</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 66" area="579.2032">
      <CoordGeom>
        <IrregularLine>
          <Start>6960096.6145 502173.0170</Start>
          <End>6960096.6145 502173.0170</End>
          <PntList2D>6960096.614 502173.017 6960117.334 502170.839 6960120.470 502200.675 6960110.572 502201.715 6960109.674 502200.622 6960107.704 502199.005 6960105.457 502197.804 6960103.018 502197.064 6960100.482 502196.814 6960099.130 502196.947 6960096.614 502173.017</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 67" area="625.0000">
      <CoordGeom>
        <IrregularLine>
          <Start>6960117.3337 502170.8393</Start>
          <End>6960117.3337 502170.8393</End>
          <PntList2D>6960117.334 502170.839 6960138.053 502168.662 6960141.189 502198.497 6960120.470 502200.675 6960117.334 502170.839</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 68" area="625.0000">
      <CoordGeom>
        <IrregularLine>
          <Start>6960138.0529 502168.6616</Start>
          <End>6960138.0529 502168.6616</End>
          <PntList2D>6960138.053 502168.662 6960158.772 502166.484 6960161.908 502196.320 6960141.189 502198.497 6960138.053 502168.662</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 69" area="625.0000">
      <CoordGeom>
        <IrregularLine>
          <Start>6960158.7721 502166.4840</Start>
          <End>6960158.7721 502166.4840</End>
          <PntList2D>6960158.772 502166.484 6960179.491 502164.306 6960182.627 502194.142 6960161.908 502196.320 6960158.772 502166.484</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 70" area="625.0000">
      <CoordGeom>
        <IrregularLine>
          <Start>6960179.4913 502164.3063</Start>
          <End>6960179.4913 502164.3063</End>
          <PntList2D>6960179.491 502164.306 6960200.210 502162.129 6960203.346 502191.964 6960182.627 502194.142 6960179.491 502164.306</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 71" area="595.0000">
      <CoordGeom>
        <IrregularLine>
          <Start>6960200.2105 502162.1286</Start>
          <End>6960200.2105 502162.1286</End>
          <PntList2D>6960200.210 502162.129 6960219.935 502160.055 6960223.071 502189.891 6960203.346 502191.964 6960200.210 502162.129</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 72" area="579.0623">
      <CoordGeom>
        <IrregularLine>
          <Start>6960101.8591 502222.9161</Start>
          <End>6960101.8591 502222.9161</End>
          <PntList2D>6960101.859 502222.916 6960105.457 502221.825 6960107.704 502220.623 6960109.674 502219.007 6960111.291 502217.037 6960112.039 502215.638 6960121.933 502214.598 6960125.069 502244.434 6960104.350 502246.612 6960101.859 502222.916</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 73" area="625.0000">
      <CoordGeom>
        <IrregularLine>
          <Start>6960145.7880 502242.2563</Start>
          <End>6960145.7880 502242.2563</End>
          <PntList2D>6960145.788 502242.256 6960125.069 502244.434 6960121.933 502214.598 6960142.652 502212.421 6960145.788 502242.256</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 74" area="623.5141">
      <CoordGeom>
        <IrregularLine>
          <Start>6960163.3713 502210.2429</Start>
          <End>6960163.3713 502210.2429</End>
          <PntList2D>6960163.371 502210.243 6960166.470 502239.727 6960158.146 502240.957 6960145.788 502242.256 6960142.652 502212.421 6960163.371 502210.243</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 75" area="608.9923">
      <CoordGeom>
        <IrregularLine>
          <Start>6960184.0905 502208.0652</Start>
          <End>6960184.0905 502208.0652</End>
          <PntList2D>6960184.091 502208.065 6960187.121 502236.895 6960183.112 502237.271 6960166.470 502239.727 6960163.371 502210.243 6960184.091 502208.065</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 76" area="606.3666">
      <CoordGeom>
        <IrregularLine>
          <Start>6960204.8097 502205.8876</Start>
          <End>6960204.8097 502205.8876</End>
          <PntList2D>6960204.810 502205.888 6960207.864 502234.950 6960187.121 502236.895 6960184.091 502208.065 6960204.810 502205.888</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 77" area="585.0905">
      <CoordGeom>
        <IrregularLine>
          <Start>6960227.6463 502233.4218</Start>
          <End>6960227.6463 502233.4218</End>
          <PntList2D>6960227.646 502233.422 6960207.865 502234.958 6960204.810 502205.888 6960224.534 502203.814 6960227.646 502233.422</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 78" area="964.0853">
      <CoordGeom>
        <IrregularLine>
          <Start>6960100.5689 502264.4628</Start>
          <End>6960100.5689 502264.4628</End>
          <PntList2D>6960100.569 502264.463 6960098.397 502249.823 6960138.656 502243.849 6960142.167 502267.511 6960139.112 502268.438 6960136.864 502269.640 6960134.894 502271.256 6960133.277 502273.226 6960131.825 502275.944 6960100.569 502264.463</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 79" area="819.6374">
      <CoordGeom>
        <IrregularLine>
          <Start>6960133.6345 502288.3392</Start>
          <End>6960133.6345 502288.3392</End>
          <PntList2D>6960133.635 502288.339 6960107.086 502308.382 6960100.569 502264.463 6960131.922 502275.980 6960131.336 502277.912 6960131.087 502280.449 6960131.336 502282.985 6960132.076 502285.424 6960133.635 502288.339</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 80" area="734.1765">
      <CoordGeom>
        <IrregularLine>
          <Start>6960145.9877 502293.2614</Start>
          <End>6960145.9877 502293.2614</End>
          <PntList2D>6960145.988 502293.261 6960148.920 502313.021 6960108.197 502315.868 6960107.086 502308.382 6960133.753 502288.250 6960134.894 502289.641 6960136.864 502291.258 6960139.112 502292.459 6960141.550 502293.199 6960144.087 502293.449 6960145.988 502293.261</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 81" area="621.4205">
      <CoordGeom>
        <IrregularLine>
          <Start>6960138.6559 502243.8494</Start>
          <End>6960138.6559 502243.8494</End>
          <PntList2D>6960138.656 502243.849 6960160.656 502240.585 6960165.059 502270.260 6960153.829 502271.926 6960153.279 502271.256 6960151.309 502269.640 6960149.061 502268.438 6960146.623 502267.698 6960144.087 502267.449 6960142.185 502267.636 6960138.656 502243.849</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 82" area="675.5336">
      <CoordGeom>
        <IrregularLine>
          <Start>6960160.6557 502240.5850</Start>
          <End>6960160.6557 502240.5850</End>
          <PntList2D>6960160.656 502240.585 6960183.112 502237.271 6960187.149 502267.012 6960165.059 502270.260 6960160.656 502240.585</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 83" area="702.6569">
      <CoordGeom>
        <IrregularLine>
          <Start>6960183.1122 502237.2713</Start>
          <End>6960183.1122 502237.2713</End>
          <PntList2D>6960183.112 502237.271 6960207.366 502234.996 6960209.689 502264.906 6960194.245 502266.160 6960187.149 502267.012 6960183.112 502237.271</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 84" area="622.4934">
      <CoordGeom>
        <IrregularLine>
          <Start>6960207.3661 502234.9965</Start>
          <End>6960207.3661 502234.9965</End>
          <PntList2D>6960207.366 502234.996 6960227.646 502233.422 6960230.783 502263.268 6960209.689 502264.906 6960207.366 502234.996</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 85" area="551.7627">
      <CoordGeom>
        <IrregularLine>
          <Start>6960146.0061 502293.3859</Start>
          <End>6960146.0061 502293.3859</End>
          <PntList2D>6960146.006 502293.386 6960149.061 502292.459 6960151.309 502291.258 6960153.279 502289.641 6960154.896 502287.671 6960155.911 502285.771 6960167.114 502284.108 6960171.222 502311.794 6960160.775 502312.192 6960148.920 502313.021 6960146.006 502293.386</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 86" area="640.6668">
      <CoordGeom>
        <IrregularLine>
          <Start>6960193.0644 502310.5990</Start>
          <End>6960193.0644 502310.5990</End>
          <PntList2D>6960193.064 502310.599 6960188.052 502311.340 6960186.024 502311.230 6960171.222 502311.794 6960167.114 502284.108 6960189.032 502280.885 6960193.064 502310.599</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 87" area="630.7014">
      <CoordGeom>
        <IrregularLine>
          <Start>6960193.0644 502310.5990</Start>
          <End>6960193.0644 502310.5990</End>
          <PntList2D>6960193.064 502310.599 6960189.032 502280.885 6960195.572 502280.098 6960210.772 502278.864 6960213.095 502308.774 6960193.064 502310.599</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 88" area="607.3091">
      <CoordGeom>
        <IrregularLine>
          <Start>6960231.9300 502307.3119</Start>
          <End>6960231.9300 502307.3119</End>
          <PntList2D>6960231.930 502307.312 6960213.095 502308.774 6960210.772 502278.864 6960231.849 502277.228 6960232.239 502287.750 6960232.280 502294.120 6960231.930 502307.312</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 89" area="964.1903">
      <CoordGeom>
        <IrregularLine>
          <Start>6960129.3942 502345.2544</Start>
          <End>6960129.3942 502345.2544</End>
          <PntList2D>6960129.394 502345.254 6960099.029 502331.346 6960097.997 502316.582 6960138.598 502313.742 6960140.276 502337.741 6960138.642 502337.902 6960136.204 502338.642 6960133.956 502339.843 6960131.986 502341.460 6960130.369 502343.430 6960129.394 502345.254</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 90" area="819.6666">
      <CoordGeom>
        <IrregularLine>
          <Start>6960129.3084 502345.2151</Start>
          <End>6960129.3084 502345.2151</End>
          <PntList2D>6960129.308 502345.215 6960128.428 502348.116 6960128.179 502350.652 6960128.428 502353.189 6960129.168 502355.627 6960130.247 502357.646 6960102.126 502375.637 6960099.029 502331.346 6960129.308 502345.215</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 91" area="964.0704">
      <CoordGeom>
        <IrregularLine>
          <Start>6960130.2043 502357.6735</Start>
          <End>6960130.2043 502357.6735</End>
          <PntList2D>6960130.204 502357.673 6960131.986 502359.845 6960133.956 502361.461 6960136.204 502362.663 6960138.642 502363.403 6960142.094 502363.742 6960143.760 502387.562 6960103.159 502390.401 6960102.126 502375.637 6960130.204 502357.673</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 92" area="621.0592">
      <CoordGeom>
        <IrregularLine>
          <Start>6960138.5976 502313.7425</Start>
          <End>6960138.5976 502313.7425</End>
          <PntList2D>6960138.598 502313.742 6960160.775 502312.192 6960162.867 502342.119 6960151.560 502342.909 6960150.371 502341.460 6960148.401 502339.843 6960146.153 502338.642 6960143.715 502337.902 6960140.263 502337.562 6960138.598 502313.742</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 93" area="717.2030">
      <CoordGeom>
        <IrregularLine>
          <Start>6960160.7747 502312.1917</Start>
          <End>6960160.7747 502312.1917</End>
          <PntList2D>6960160.775 502312.192 6960186.024 502311.230 6960185.649 502341.223 6960174.491 502341.390 6960162.867 502342.119 6960160.775 502312.192</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 94" area="702.3704">
      <CoordGeom>
        <IrregularLine>
          <Start>6960186.0241 502311.2305</Start>
          <End>6960186.0241 502311.2305</End>
          <PntList2D>6960186.024 502311.230 6960210.336 502312.540 6960208.244 502342.467 6960191.828 502341.398 6960185.649 502341.223 6960186.024 502311.230</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 95" area="636.9395">
      <CoordGeom>
        <IrregularLine>
          <Start>6960210.3364 502312.5405</Start>
          <End>6960210.3364 502312.5405</End>
          <PntList2D>6960210.336 502312.540 6960231.516 502314.021 6960229.423 502343.948 6960208.244 502342.467 6960210.336 502312.540</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 96" area="621.1421">
      <CoordGeom>
        <IrregularLine>
          <Start>6960165.9367 502386.0114</Start>
          <End>6960165.9367 502386.0114</End>
          <PntList2D>6960165.937 502386.011 6960143.760 502387.562 6960142.081 502363.563 6960143.715 502363.403 6960146.153 502362.663 6960148.401 502361.461 6960150.371 502359.845 6960151.988 502357.875 6960152.521 502356.876 6960163.844 502356.085 6960165.937 502386.011</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 97" area="614.6245">
      <CoordGeom>
        <IrregularLine>
          <Start>6960165.9367 502386.0114</Start>
          <End>6960165.9367 502386.0114</End>
          <PntList2D>6960165.937 502386.011 6960163.844 502356.085 6960174.980 502355.382 6960185.474 502355.231 6960185.099 502385.225 6960165.937 502386.011</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 98" area="630.4215">
      <CoordGeom>
        <IrregularLine>
          <Start>6960185.4741 502355.2236</Start>
          <End>6960185.4741 502355.2236</End>
          <PntList2D>6960185.474 502355.224 6960191.144 502355.382 6960207.267 502356.433 6960205.174 502386.360 6960185.099 502385.225 6960185.474 502355.224</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 99" area="636.9395">
      <CoordGeom>
        <IrregularLine>
          <Start>6960205.1744 502386.3602</Start>
          <End>6960205.1744 502386.3602</End>
          <PntList2D>6960205.174 502386.360 6960207.267 502356.433 6960228.447 502357.914 6960226.354 502387.841 6960205.174 502386.360</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 100" area="964.0318">
      <CoordGeom>
        <IrregularLine>
          <Start>6960124.7509 502524.6794</Start>
          <End>6960124.7509 502524.6794</End>
          <PntList2D>6960124.751 502524.679 6960125.842 502528.277 6960127.044 502530.525 6960128.660 502532.495 6960130.630 502534.111 6960132.856 502535.301 6960120.029 502566.100 6960105.310 502567.647 6960101.055 502527.170 6960124.751 502524.679</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 101" area="819.6804">
      <CoordGeom>
        <IrregularLine>
          <Start>6960145.2484 502534.0188</Start>
          <End>6960145.2484 502534.0188</End>
          <PntList2D>6960145.248 502534.019 6960164.185 502561.459 6960120.029 502566.100 6960132.854 502535.305 6960135.316 502536.053 6960137.853 502536.302 6960140.389 502536.053 6960142.828 502535.313 6960145.248 502534.019</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 102" area="964.1813">
      <CoordGeom>
        <IrregularLine>
          <Start>6960174.6500 502519.4348</Start>
          <End>6960174.6500 502519.4348</End>
          <PntList2D>6960174.650 502519.435 6960178.904 502559.912 6960164.185 502561.459 6960145.227 502533.987 6960147.045 502532.495 6960148.662 502530.525 6960149.863 502528.277 6960150.603 502525.838 6960150.853 502523.302 6960150.719 502521.950 6960174.650 502519.435</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 103" area="610.7776">
      <CoordGeom>
        <IrregularLine>
          <Start>6960124.8527 502523.3023</Start>
          <End>6960124.8527 502523.3023</End>
          <PntList2D>6960124.853 502523.302 6960124.986 502524.655 6960101.055 502527.170 6960098.768 502505.404 6960128.603 502502.268 6960129.754 502513.213 6960128.660 502514.110 6960127.044 502516.080 6960125.842 502518.327 6960125.102 502520.766 6960124.853 502523.302</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 104" area="473.0127">
      <CoordGeom>
        <IrregularLine>
          <Start>6960124.1014 502482.9486</Start>
          <End>6960124.1014 502482.9486</End>
          <PntList2D>6960124.101 502482.949 6960125.470 502486.761 6960126.985 502492.044 6960128.034 502497.439 6960128.603 502502.268 6960098.768 502505.404 6960096.285 502494.291 6960124.101 502482.949</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 105" area="556.8511">
      <CoordGeom>
        <IrregularLine>
          <Start>6960124.1074 502482.9462</Start>
          <End>6960124.1074 502482.9462</End>
          <PntList2D>6960124.107 502482.946 6960096.285 502494.291 6960088.290 502480.228 6960114.005 502464.777 6960121.091 502476.691 6960124.107 502482.946</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 106" area="656.5745">
      <CoordGeom>
        <IrregularLine>
          <Start>6960088.2898 502480.2278</Start>
          <End>6960088.2898 502480.2278</End>
          <PntList2D>6960088.290 502480.228 6960077.018 502461.468 6960102.733 502446.017 6960114.005 502464.777 6960088.290 502480.228</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 107" area="610.6368">
      <CoordGeom>
        <IrregularLine>
          <Start>6960174.6500 502519.4348</Start>
          <End>6960174.6500 502519.4348</End>
          <PntList2D>6960174.650 502519.435 6960150.954 502521.925 6960149.863 502518.327 6960148.662 502516.080 6960147.045 502514.110 6960145.075 502512.493 6960143.677 502511.746 6960142.527 502500.805 6960172.362 502497.669 6960174.650 502519.435</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 108" area="817.9767">
      <CoordGeom>
        <IrregularLine>
          <Start>6960164.8074 502466.3507</Start>
          <End>6960164.8074 502466.3507</End>
          <PntList2D>6960164.807 502466.351 6960172.362 502497.669 6960142.527 502500.805 6960141.857 502495.219 6960140.634 502488.924 6960138.795 502482.464 6960137.042 502477.672 6960164.807 502466.351</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 109" area="748.2920">
      <CoordGeom>
        <IrregularLine>
          <Start>6960151.7201 502442.1150</Start>
          <End>6960151.7201 502442.1150</End>
          <PntList2D>6960151.720 502442.115 6960164.807 502466.351 6960137.013 502477.684 6960135.000 502473.134 6960133.322 502469.876 6960126.005 502457.566 6960151.720 502442.115</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 110" area="964.0520">
      <CoordGeom>
        <IrregularLine>
          <Start>6960311.1077 502174.7171</Start>
          <End>6960311.1077 502174.7171</End>
          <PntList2D>6960311.108 502174.717 6960325.646 502171.944 6960333.272 502211.923 6960309.708 502216.418 6960308.938 502213.881 6960307.737 502211.634 6960306.120 502209.664 6960304.150 502208.047 6960300.950 502206.336 6960311.108 502174.717</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 111" area="819.5325">
      <CoordGeom>
        <IrregularLine>
          <Start>6960288.5521 502208.6635</Start>
          <End>6960288.5521 502208.6635</End>
          <PntList2D>6960288.552 502208.664 6960267.494 502183.037 6960311.108 502174.717 6960300.885 502206.537 6960299.464 502206.106 6960296.928 502205.856 6960294.392 502206.106 6960291.953 502206.846 6960288.552 502208.664</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 112" area="964.0173">
      <CoordGeom>
        <IrregularLine>
          <Start>6960288.5542 502208.6661</Start>
          <End>6960288.5542 502208.6661</End>
          <PntList2D>6960288.554 502208.666 6960286.119 502211.634 6960284.917 502213.881 6960284.178 502216.320 6960283.928 502218.856 6960284.168 502221.290 6960260.583 502225.790 6960252.956 502185.811 6960267.494 502183.037 6960288.554 502208.666</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 113" area="613.2650">
      <CoordGeom>
        <IrregularLine>
          <Start>6960333.2723 502211.9227</Start>
          <End>6960333.2723 502211.9227</End>
          <PntList2D>6960333.272 502211.923 6960337.389 502233.503 6960307.921 502239.125 6960305.867 502228.358 6960307.737 502226.079 6960308.938 502223.831 6960309.678 502221.392 6960309.928 502218.856 6960309.688 502216.422 6960333.272 502211.923</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 114" area="745.3539">
      <CoordGeom>
        <IrregularLine>
          <Start>6960337.3892 502233.5031</Start>
          <End>6960337.3892 502233.5031</End>
          <PntList2D>6960337.389 502233.503 6960340.984 502260.565 6960311.026 502261.872 6960310.285 502252.998 6960309.726 502248.952 6960307.921 502239.125 6960337.389 502233.503</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 115" area="719.7223">
      <CoordGeom>
        <IrregularLine>
          <Start>6960340.9836 502260.5653</Start>
          <End>6960340.9836 502260.5653</End>
          <PntList2D>6960340.984 502260.565 6960340.279 502286.191 6960310.325 502284.516 6960311.094 502269.544 6960311.004 502261.873 6960340.984 502260.565</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 116" area="659.0855">
      <CoordGeom>
        <IrregularLine>
          <Start>6960340.2786 502286.1908</Start>
          <End>6960340.2786 502286.1908</End>
          <PntList2D>6960340.279 502286.191 6960339.052 502308.126 6960309.099 502306.452 6960310.325 502284.516 6960340.279 502286.191</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 117" area="613.2714">
      <CoordGeom>
        <IrregularLine>
          <Start>6960284.1478 502221.2942</Start>
          <End>6960284.1478 502221.2942</End>
          <PntList2D>6960284.148 502221.294 6960284.917 502223.831 6960286.119 502226.079 6960287.735 502228.049 6960289.705 502229.665 6960292.109 502230.950 6960294.169 502241.748 6960264.700 502247.370 6960260.583 502225.790 6960284.148 502221.294</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 118" area="566.5282">
      <CoordGeom>
        <IrregularLine>
          <Start>6960297.0353 502262.4829</Start>
          <End>6960297.0353 502262.4829</End>
          <PntList2D>6960297.035 502262.483 6960267.054 502263.791 6960264.700 502247.370 6960294.169 502241.748 6960295.910 502251.215 6960296.761 502258.353 6960297.035 502262.483</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 119" area="595.2141">
      <CoordGeom>
        <IrregularLine>
          <Start>6960266.3939 502282.0607</Start>
          <End>6960266.3939 502282.0607</End>
          <PntList2D>6960266.394 502282.061 6960267.054 502263.791 6960297.016 502262.484 6960297.100 502269.129 6960296.347 502283.735 6960266.394 502282.061</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 120" area="659.0855">
      <CoordGeom>
        <IrregularLine>
          <Start>6960266.3939 502282.0607</Start>
          <End>6960266.3939 502282.0607</End>
          <PntList2D>6960266.394 502282.061 6960296.347 502283.735 6960295.121 502305.670 6960265.168 502303.996 6960266.394 502282.061</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 121" area="964.0595">
      <CoordGeom>
        <IrregularLine>
          <Start>6960312.8606 502404.2374</Start>
          <End>6960312.8606 502404.2374</End>
          <PntList2D>6960312.861 502404.237 6960312.075 502406.829 6960311.825 502409.365 6960312.075 502411.901 6960312.814 502414.340 6960314.497 502417.489 6960288.387 502438.029 6960274.784 502432.199 6960290.817 502394.790 6960312.861 502404.237</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 122" area="819.5466">
      <CoordGeom>
        <IrregularLine>
          <Start>6960326.0677 502422.4875</Start>
          <End>6960326.0677 502422.4875</End>
          <PntList2D>6960326.068 502422.487 6960329.197 502455.519 6960288.387 502438.029 6960314.654 502417.366 6960315.632 502418.557 6960317.602 502420.174 6960319.850 502421.376 6960322.289 502422.115 6960326.068 502422.487</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 123" area="964.0055">
      <CoordGeom>
        <IrregularLine>
          <Start>6960336.7601 502414.4804</Start>
          <End>6960336.7601 502414.4804</End>
          <PntList2D>6960336.760 502414.480 6960358.833 502423.941 6960342.800 502461.350 6960329.197 502455.519 6960326.070 502422.507 6960329.800 502421.376 6960332.047 502420.174 6960334.017 502418.557 6960335.634 502416.587 6960336.760 502414.480</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 124" area="625.3376">
      <CoordGeom>
        <IrregularLine>
          <Start>6960327.2319 502385.9790</Start>
          <End>6960327.2319 502385.9790</End>
          <PntList2D>6960327.232 502385.979 6960322.731 502396.481 6960319.850 502397.355 6960317.602 502398.556 6960315.632 502400.173 6960314.016 502402.143 6960312.889 502404.250 6960290.817 502394.790 6960299.601 502374.292 6960327.232 502385.979</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 125" area="528.9698">
      <CoordGeom>
        <IrregularLine>
          <Start>6960299.6007 502374.2922</Start>
          <End>6960299.6007 502374.2922</End>
          <PntList2D>6960299.601 502374.292 6960303.611 502360.743 6960333.144 502365.976 6960331.690 502372.738 6960330.731 502376.215 6960329.638 502379.652 6960327.223 502385.975 6960299.601 502374.292</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 126" area="597.5522">
      <CoordGeom>
        <IrregularLine>
          <Start>6960303.6110 502360.7427</Start>
          <End>6960303.6110 502360.7427</End>
          <PntList2D>6960303.611 502360.743 6960305.066 502342.760 6960335.020 502344.434 6960334.160 502358.538 6960333.156 502365.978 6960303.611 502360.743</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 127" area="674.2994">
      <CoordGeom>
        <IrregularLine>
          <Start>6960305.0665 502342.7599</Start>
          <End>6960305.0665 502342.7599</End>
          <PntList2D>6960305.066 502342.760 6960306.321 502320.318 6960336.274 502321.993 6960335.020 502344.434 6960305.066 502342.760</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 128" area="631.6137">
      <CoordGeom>
        <IrregularLine>
          <Start>6960340.1261 502391.4328</Start>
          <End>6960340.1261 502391.4328</End>
          <PntList2D>6960340.126 502391.433 6960367.755 502403.119 6960358.833 502423.941 6960336.789 502414.493 6960337.575 502411.901 6960337.825 502409.365 6960337.575 502406.829 6960336.835 502404.390 6960335.580 502402.041 6960340.126 502391.433</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 129" area="805.8414">
      <CoordGeom>
        <IrregularLine>
          <Start>6960346.9314 502368.4188</Start>
          <End>6960346.9314 502368.4188</End>
          <PntList2D>6960346.931 502368.419 6960376.476 502373.654 6960367.755 502403.119 6960340.118 502391.429 6960342.851 502384.282 6960344.191 502380.069 6960345.289 502376.067 6960346.931 502368.419</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 130" area="746.3281">
      <CoordGeom>
        <IrregularLine>
          <Start>6960378.9511 502346.8900</Start>
          <End>6960378.9511 502346.8900</End>
          <PntList2D>6960378.951 502346.890 6960376.476 502373.654 6960346.944 502368.421 6960348.110 502359.725 6960348.998 502345.216 6960378.951 502346.890</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 131" area="671.3136">
      <CoordGeom>
        <IrregularLine>
          <Start>6960350.2523 502322.7740</Start>
          <End>6960350.2523 502322.7740</End>
          <PntList2D>6960350.252 502322.774 6960373.156 502324.124 6960380.175 502324.997 6960378.951 502346.890 6960348.998 502345.216 6960350.252 502322.774</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 132" area="964.0840">
      <CoordGeom>
        <IrregularLine>
          <Start>6960394.0487 502208.7526</Start>
          <End>6960394.0487 502208.7526</End>
          <PntList2D>6960394.049 502208.753 6960405.128 502177.378 6960419.739 502175.021 6960426.219 502215.202 6960402.580 502219.014 6960401.701 502216.118 6960400.500 502213.871 6960398.883 502211.901 6960396.913 502210.284 6960394.049 502208.753</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 133" area="819.6120">
      <CoordGeom>
        <IrregularLine>
          <Start>6960361.2943 502184.4466</Start>
          <End>6960361.2943 502184.4466</End>
          <PntList2D>6960361.294 502184.447 6960405.128 502177.378 6960394.003 502208.881 6960392.227 502208.343 6960389.691 502208.093 6960387.155 502208.343 6960384.716 502209.083 6960381.653 502210.720 6960361.294 502184.447</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 134" area="964.1902">
      <CoordGeom>
        <IrregularLine>
          <Start>6960376.8943 502223.1566</Start>
          <End>6960376.8943 502223.1566</End>
          <PntList2D>6960376.894 502223.157 6960353.163 502226.984 6960346.683 502186.803 6960361.294 502184.447 6960381.764 502210.862 6960380.499 502211.901 6960378.882 502213.871 6960377.681 502216.118 6960376.941 502218.557 6960376.691 502221.093 6960376.894 502223.157</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 135" area="643.4421">
      <CoordGeom>
        <IrregularLine>
          <Start>6960426.2191 502215.2021</Start>
          <End>6960426.2191 502215.2021</End>
          <PntList2D>6960426.219 502215.202 6960429.877 502237.886 6960400.260 502242.662 6960398.366 502230.916 6960400.500 502228.315 6960401.701 502226.068 6960402.441 502223.629 6960402.691 502221.093 6960402.488 502219.029 6960426.219 502215.202</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 136" area="816.8384">
      <CoordGeom>
        <IrregularLine>
          <Start>6960429.8772 502237.8857</Start>
          <End>6960429.8772 502237.8857</End>
          <PntList2D>6960429.877 502237.886 6960431.544 502268.874 6960401.581 502267.085 6960401.786 502260.335 6960401.679 502255.915 6960401.019 502247.916 6960400.281 502242.659 6960429.877 502237.886</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 137" area="766.2576">
      <CoordGeom>
        <IrregularLine>
          <Start>6960401.6054 502267.0862</Start>
          <End>6960401.6054 502267.0862</End>
          <PntList2D>6960401.605 502267.086 6960431.544 502268.874 6960427.459 502296.315 6960397.994 502290.674 6960400.558 502276.873 6960401.136 502272.490 6960401.605 502267.086</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 138" area="689.2994">
      <CoordGeom>
        <IrregularLine>
          <Start>6960427.4587 502296.3150</Start>
          <End>6960427.4587 502296.3150</End>
          <PntList2D>6960427.459 502296.315 6960423.138 502318.882 6960393.673 502313.240 6960397.994 502290.674 6960427.459 502296.315</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 139" area="643.4727">
      <CoordGeom>
        <IrregularLine>
          <Start>6960376.8020 502223.1715</Start>
          <End>6960376.8020 502223.1715</End>
          <PntList2D>6960376.802 502223.172 6960377.681 502226.068 6960378.882 502228.315 6960380.499 502230.285 6960382.469 502231.902 6960384.521 502232.999 6960386.438 502244.891 6960356.821 502249.667 6960353.163 502226.984 6960376.802 502223.172</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 140" area="547.9946">
      <CoordGeom>
        <IrregularLine>
          <Start>6960386.4568 502244.8880</Start>
          <End>6960386.4568 502244.8880</End>
          <PntList2D>6960386.457 502244.888 6960387.105 502249.473 6960387.698 502256.660 6960387.785 502260.266 6960387.605 502266.250 6960357.676 502264.463 6960356.821 502249.667 6960386.457 502244.888</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 141" area="606.3542">
      <CoordGeom>
        <IrregularLine>
          <Start>6960387.6528 502266.2531</Start>
          <End>6960387.6528 502266.2531</End>
          <PntList2D>6960387.653 502266.253 6960386.737 502274.641 6960384.244 502288.041 6960354.779 502282.399 6960357.676 502264.463 6960387.653 502266.253</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
    <Parcel name="Lot 142" area="689.2994">
      <CoordGeom>
        <IrregularLine>
          <Start>6960350.4581 502304.9662</Start>
          <End>6960350.4581 502304.9662</End>
          <PntList2D>6960350.458 502304.966 6960354.779 502282.399 6960384.244 502288.041 6960379.923 502310.608 6960350.458 502304.966</PntList2D>
        </IrregularLine>
      </CoordGeom>
    </Parcel>
  </Parcels>
</LandXML>
