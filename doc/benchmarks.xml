<Chapter Label="benchmarks"><Heading>Benchmarks</Heading></Chapter>
