// Command bareclient posts each "URL FORM" line of its input with net/http alone,
// as many at once as the daemon may, and prints how long the sending took.
package main

import (
	"fmt"
	"io"
	"log"
	"net/http"
	"os"
	"strings"
	"sync"
	"time"
)

func main() {
	const atOnce = 128
	input, err := io.ReadAll(os.Stdin)
	if err != nil {
		log.Fatal(err)
	}
	client, queue := &http.Client{Transport: &http.Transport{MaxIdleConnsPerHost: atOnce}}, make(chan string, atOnce)
	began := time.Now()
	var senders sync.WaitGroup
	for range atOnce {
		senders.Go(func() {
			for line := range queue {
				send(client, line)
			}
		})
	}
	for line := range strings.Lines(string(input)) {
		queue <- strings.TrimSpace(line)
	}
	close(queue)
	senders.Wait()
	fmt.Print(time.Since(began))
}

func send(client *http.Client, line string) {
	address, form, _ := strings.Cut(line, " ")
	request, err := http.NewRequest(http.MethodPost, address, strings.NewReader(form))
	if err != nil {
		log.Fatal(err)
	}
	request.SetBasicAuth(os.Args[1], os.Args[2])
	request.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	response, err := client.Do(request)
	if err != nil || response.StatusCode != http.StatusCreated {
		log.Fatal("a request failed: ", err)
	}
	_, _ = io.Copy(io.Discard, response.Body)
	_ = response.Body.Close()
}
