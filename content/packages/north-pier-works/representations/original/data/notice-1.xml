<alto xmlns="http://www.loc.gov/standards/alto/ns-v4#"><Layout><Page ID="p" PHYSICAL_IMG_NR="1"><PrintSpace><TextBlock ID="b">
  <TextLine><String CONTENT="Notice"/><String CONTENT="to"/><String CONTENT="mariners"/></TextLine>
  <TextLine><String CONTENT="(An"/><String CONTENT="invented"/><String CONTENT="sample.)"/></TextLine>
  <TextLine><String CONTENT="The"/><String CONTENT="north"/><String CONTENT="pier"/><String CONTENT="is"/><String CONTENT="closed"/><String CONTENT="from"/><String CONTENT="1"/><String CONTENT="June."/></TextLine>
</TextBlock></PrintSpace></Page></Layout></alto>
