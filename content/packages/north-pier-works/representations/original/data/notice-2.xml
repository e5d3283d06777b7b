<alto xmlns="http://www.loc.gov/standards/alto/ns-v4#"><Layout><Page ID="p" PHYSICAL_IMG_NR="1"><PrintSpace><TextBlock ID="b">
  <TextLine><String CONTENT="Temporary"/><String CONTENT="light"/></TextLine>
  <TextLine><String CONTENT="A"/><String CONTENT="green"/><String CONTENT="lantern"/><String CONTENT="marks"/><String CONTENT="the"/><String CONTENT="scaffolding."/></TextLine>
  <TextLine><String CONTENT="Keep"/><String CONTENT="fifty"/><String CONTENT="metres"/><String CONTENT="clear."/></TextLine>
</TextBlock></PrintSpace></Page></Layout></alto>
