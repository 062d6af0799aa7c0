declare module "*theme.css?raw" {
    const text: string;
    export default text;
}
