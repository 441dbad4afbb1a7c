package engine

import "sync"

// atOnce is the most requests that one route has with its provider. The rules let
// more be recorded, and those keep the route busy while the journal is written.
const atOnce = 64

// senders runs jobs in order, atOnce at a time.
type senders struct {
	mu      sync.Mutex
	waiting []func(waited bool)
	running int
}

// do queues a job, which counts in all until it has been run.
func (s *senders) do(all *sync.WaitGroup, job func(waited bool)) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.running == atOnce {
		s.waiting = append(s.waiting, job)
		return
	}
	s.running++
	all.Go(func() {
		for waited := false; job != nil; job, waited = s.next(), true {
			job(waited)
		}
	})
}

func (s *senders) next() (job func(waited bool)) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if len(s.waiting) == 0 {
		s.running--
		return nil
	}
	job, s.waiting[0], s.waiting = s.waiting[0], nil, s.waiting[1:]
	return job
}
