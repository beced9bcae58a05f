<?xml version="1.0" encoding="UTF-8"?>
<LandXML xmlns="http://www.landxml.org/schema/LandXML-1.2" version="1.2">
  <Units><Metric linearUnit="meter" angularUnit="decimal dd.mm.ss" directionUnit="decimal dd.mm.ss"/></Units>
  <CgPoints>
    <CgPoint name="A">2000 1000 100</CgPoint>
    <CgPoint name="B">2100 1000 100.873</CgPoint>
    <CgPoint name="P">2035.212 1035.832 98.596</CgPoint>
  </CgPoints>
  <Survey>
    <SurveyHeader name="simulated"/>
    <InstrumentSetup id="s1" stationName="A" instrumentHeight="1.5">
      <Backsight circle="0"><BacksightPoint pntRef="B"/></Backsight>
    </InstrumentSetup>
    <ObservationGroup id="g1" setupID="s1">
      <RawObservation horizAngle="0" zenithAngle="89.3" slopeDistance="100.004" targetHeight="1.5">
        <TargetPoint pntRef="B"/>
      </RawObservation>
      <RawObservation status="deleted" horizAngle="45" zenithAngle="91" slopeDistance="51" targetHeight="1.8">
        <TargetPoint name="P"/>
      </RawObservation>
      <RawObservation horizAngle="45.3" zenithAngle="91.153" slopeDistance="50.25" targetHeight="1.8">
        <TargetPoint name="P" desc="peg"/>
      </RawObservation>
    </ObservationGroup>
  </Survey>
</LandXML>
